import { describe, expect, test } from 'vitest';
import { aDesk, anOrder, FULL_ORDER, NEW_METER, NO_MIRN, OTHER_MIRN, ZONES } from './desk.ts';

// Every table here is retyped from the B2B service order specifications.

const ON = 'Commissioned / Turned on';
const PLUGGED = 'Decommissioned / Plugged';
const BY_ADDRESS = { ...NO_MIRN, to: 'NETA' };
const without = (record, ...fields) => ({
  ...record,
  ...Object.fromEntries(fields.map((each) => [each, undefined])),
});
const full = (region) => ({ ...FULL_ORDER, state: region.toUpperCase() });
const startOf = (from) => ({ status: from.split(' ')[0] });

describe.each([
  ['wa', 'AML', ON, '10-23', '10-98', PLUGGED],
  ['wa', 'MRM', ON, '10-23', '10-98', 'Decommissioned / No Reg'],
  ['wa', 'DSD', ON, '21-78', '21-98', 'Decommissioned / Turned off'],
  ['wa', 'TCI', ON, '10-78', '10-98', 'Decommissioned / Trailer AC'],
  ['wa', 'RML', PLUGGED, '10-22', '10-98', ON],
  ['wa', 'MTN', PLUGGED, '10-22', '10-98', ON],
  ['wa', 'RSD', PLUGGED, '21-78', '21-98', ON],
  ['wa', 'SDR', ON, '21-78', '21-98', 'Deregistered / No meter'],
  ['wa', 'MRT', ON, '10-18', '10-98', ON],
  ['wa', 'UMS', ON, '10-10', '10-98', ON],
  ['wa', 'DFC', PLUGGED, '48-78', '48-98', PLUGGED],
  ['wa', 'OTH', ON, '10-78', '10-98', ON],
  ['sa', 'MFX', PLUGGED, '10-12', '10-37', ON],
  ['sa', 'AML', ON, '10-23', '74-30', PLUGGED],
  ['sa', 'RML', PLUGGED, '10-22', '10-42', ON],
  ['sa', 'DSD', ON, '21-78', '21-98', 'Decommissioned / Turned off'],
  ['sa', 'RSD', PLUGGED, '21-78', '74-98', ON],
  ['sa', 'MRM', ON, '10-11-53', '10-46', 'Decommissioned / No meter'],
  ['sa', 'MRC', ON, '10-11-63', '10-98', 'Decommissioned / No meter'],
  ['sa', 'MTN', PLUGGED, '10-22', '10-98', ON],
  ['sa', 'MTE', PLUGGED, '10-02', '10-98', ON],
  ['sa', 'MRF', PLUGGED, '10-15', '10-40', ON],
  ['sa', 'MRG', PLUGGED, '22-70', '10-46', ON],
  ['sa', 'SDR', PLUGGED, '21-78', '21-98', 'Deregistered / No meter'],
  ['sa', 'SCR', ON, '21-78', '21-98', ON],
  ['sa', 'MCH', PLUGGED, '10-10-37', '10-16', PLUGGED],
  ['sa', 'UMS', ON, '10-10-47', '10-98', ON],
  ['sa', 'USR', ON, '21-78', '21-98', ON],
  ['sa', 'MRT', ON, '10-10-44', '10-42', ON],
  ['sa', 'MRR', ON, '10-15', '10-98', ON],
  ['sa', 'MHA', ON, '10-18', '10-46', ON],
  ['sa', 'MAP', ON, '21-70', '21-04', ON],
  ['sa', 'RSR', ON, '21-78', '21-98', ON],
  ['sa', 'MDM', ON, '10-23-72', '10-42', ON],
  ['sa', 'MDO', ON, '10-78', '10-16', ON],
  ['sa', 'MST', ON, '10-11-59', '74-30', ON],
  ['sa', 'MTJ', ON, '22-78', '22-03', ON],
  ['sa', 'SBS', ON, '21-60', '22-98', ON],
  ['sa', 'SNG', ON, '10-22', '28-55', ON],
  ['sa', 'SPN', ON, '22-70', '28-55', ON],
  ['sa', 'UEF', ON, '10-23-72', '21-98', ON],
  ['sa', 'DFC', ON, '48-79', '48-98', ON],
  ['sa', 'OTH', ON, '15-78', '10-98', ON],
])('%s %s', (region, job, from, done, cannot, leaves) => {
  test(`${done} leaves ${leaves}, and ${cannot} or no access changes nothing`, () => {
    const ends = [
      (desk) => desk.complete(done, NEW_METER),
      (desk) => desk.fail(cannot),
      (desk) => desk.fail('70-30'),
    ];

    const results = ends.map((end) => {
      const desk = anOrder(job, { region, ...startOf(from) }, full(region));
      return [end(desk), desk.stage(), desk.statuses(), desk.told()];
    });

    expect(results).toEqual([
      [[], 'completed', leaves, ['RETA SO-RESP']],
      [[], 'notDone', from, ['RETA SO-RESP']],
      [[], 'noAccess', from, ['RETA SO-RESP']],
    ]);
  });
});

test.each([
  ['wa', 'MFX MCH USR RSR MAP MBO MDM MDO MFXA MHA MRC MRF MRG MRR MST MTE EMG'],
  ['sa', 'ECO MBO MFXA CLT TCI CSL EBD EMG FAT'],
])('a retailer in %s cannot order %s', (region, jobs) => {
  for (const job of jobs.split(' '))
    expect(aDesk({ region }).order(job, full(region)), job).toEqual(['3673 job']);
});

test.each([
  ['sa', 'SCR MFX MRG MRR MST MTJ MTN SBS SNG SPN', []],
  ['sa', 'AML DSD RSD MRM MRC MCH UMS USR MRT MAP RSR MDM MDO MTE UEF DFC OTH', ['3603 mirn']],
  ['wa', 'AML MRM DSD RML MTN RSD SDR MRT UMS DFC OTH', ['3603 mirn']],
])('in %s, another retailer that orders %s gets %j', (region, jobs, expected) => {
  for (const job of jobs.split(' '))
    expect(aDesk({ region }).order(job, full(region), 'RETB'), job).toEqual(expected);
});

test.each([
  ['sa', 'MFX', ['3616 characterisation', '3617 hourlyLoad', '3618 inletPressure']],
  ['sa', 'MCH', ['3617 hourlyLoad']],
  ['sa', 'USR', ['3617 hourlyLoad']],
  ['sa', 'UMS', ['3617 hourlyLoad', '3618 inletPressure']],
  ['wa', 'UMS', ['3617 hourlyLoad', '3618 inletPressure']],
  ['wa', 'DFC', ['201 contactFamilyName', '201 phoneNumber', '201 comments']],
  ['wa', 'OTH', ['201 comments']],
  ['sa', 'DFC', []],
  ['sa', 'OTH', []],
])('a bare %s %s gets %j', (region, job, expected) => {
  expect(aDesk({ region }).order(job)).toEqual(expected);
});

test.each([
  ['wa', 'SCR', ['licenceNumber', 'cocNumber'], ['3619 licenceNumber', '3619 cocNumber']],
  ['wa', 'CLT', ['hourlyLoad', 'inletPressure'], ['3617 hourlyLoad', '3618 inletPressure']],
  ['wa', 'ECO', ['phoneNumber', 'streetName'], ['201 streetName', '201 phoneNumber']],
  ['wa', 'SCR', ['characterisation', 'comments'], []],
  ['wa', 'SCR', ['to'], ['201 to']],
  ['wa', 'AML', [], ['3604 mirn']],
  ['sa', 'SCR', ['contactFamilyName', 'phoneNumber', 'inletPressure', 'licenceNumber'], []],
  ['sa', 'SCR', ['phoneNumber', 'comments'], ['201 phoneNumber']],
  ['sa', 'SCR', ['characterisation', 'hourlyLoad'], ['3616 characterisation', '3617 hourlyLoad']],
  ['sa', 'MFX', ['postcode'], ['201 postcode']],
  ['sa', 'DFC', ['phoneNumber'], []],
  ['sa', 'MCH', [], ['3604 mirn']],
])('%s %s by address, without %j, gets %j', (region, job, fields, expected) => {
  expect(aDesk({ region }).order(job, without({ ...full(region), ...BY_ADDRESS }, ...fields))).toEqual(
    expected,
  );
});

test.each([
  ['AML', { actionType: 'Amend' }, '3601 actionType'],
  ['AML', OTHER_MIRN, '3603 mirn'],
  ['AML', { to: 'NETB' }, '3603 to'],
  ['AML', { ...OTHER_MIRN, checksum: 7 }, '3662 checksum'],
  ['AML', { checksum: undefined }, '201 checksum'],
  ['AML', { preferredDate: undefined }, '201 preferredDate'],
  ['AML', { preferredDate: '2027-07-05' }, '3613 preferredDate'],
  ['AML', { number: '12345678901' }, '3673 number'],
  ['RML', {}, '3673 job'],
  ['SDR', { preferredDate: '2027-08-04' }, '3673 preferredDate'],
  ['SCR', { ...full('wa'), ...BY_ADDRESS, to: 'RETB' }, '3608 to'],
  ['SCR', { ...full('sa'), ...BY_ADDRESS }, '3608 state'],
])('a WA %s with %j gets %s', (job, more, expected) => {
  const desk = aDesk();

  expect(desk.order(job, more)).toContain(expected);
  expect(desk.told()).toEqual(expected.startsWith('3613') ? ['NETA SO-REQ'] : []);
});

test('only a retailer orders, in WA or SA, and never at a MIRN that has been removed', () => {
  expect(aDesk({ region: 'sa' }).order('MTN', {}, 'NETA')).toEqual(['3673']);
  expect(aDesk({ region: 'vic' }).order('AML')).toContain('3673 market');
  const removed = anOrder('SDR');
  removed.complete('21-78');
  expect(removed.order('AML', { number: 'SO2' })).toEqual(['3673 mirn']);
});

test('an SA refix that gives a pressure must give an hourly load of 1', () => {
  const refix = (more) => aDesk({ region: 'sa' }).order('MRF', more);

  expect([refix({}), refix({ inletPressure: '1.1', hourlyLoad: '1' })]).toEqual([[], []]);
  expect(refix({ inletPressure: '1.1', hourlyLoad: '2' })).toEqual(['3617 hourlyLoad']);
});

test('a WA reconnection after more than 730 days needs a gas fitter', () => {
  const after = (day) => aDesk({ status: 'Decommissioned' }).at(day);

  expect(after('6').order('RML')).toEqual([]);
  expect(after('7').order('RML')).toEqual(['3617 hourlyLoad', '3619 licenceNumber', '3619 cocNumber']);
  expect(after('7').order('RML', { hourlyLoad: '0', licenceNumber: '12345', cocNumber: '0' })).toEqual([]);
});

test.each([
  ['sa', 'MRM', '', {}, ['3635 code1']],
  ['sa', 'MRM', '10', {}, ['3636 code2']],
  ['sa', 'MRM', '11-51', {}, ['3635 code1']],
  ['sa', 'MRM', '10-23', {}, ['3636 code2']],
  ['sa', 'MRM', '10-11', {}, ['3637 code3']],
  ['sa', 'MRM', '10-11-55', {}, ['3637 code3']],
  ['wa', 'MRM', '10-11-51', {}, ['3636 code2']],
  ['wa', 'AML', '48-98', {}, ['3635 code1']],
  ['sa', 'MRM', '10-11-51', { removedMeter: 'ANOTHER' }, ['3624 removedMeter']],
  ['wa', 'SDR', '21-78', { removedMeter: undefined }, ['3624 removedMeter']],
  ['sa', 'AML', '10-23', { meterStatus: 'No Reg' }, ['3673 meterStatus']],
  ['sa', 'DSD', '21-78', { meterStatus: 'Trailer AC' }, ['3673 meterStatus']],
  ['wa', 'DSD', '21-78', { completedOn: undefined }, ['201 completedOn']],
  ['wa', 'DSD', '21-78', { completedOn: '2027-07-07' }, ['3673 completedOn']],
  ['wa', 'DSD', '21-78', without({}, ...Object.keys(ZONES)), Object.keys(ZONES).map((each) => `201 ${each}`)],
  ['wa', 'DSD', '21-78', { job: 'AML' }, ['3673 job']],
  ['wa', 'DSD', '21-78', { number: 'SO2' }, ['3602 number']],
  ['wa', 'DSD', '21-78', { number: '12345678901' }, ['3610 number']],
  ['wa', 'DSD', '21-78', { ...OTHER_MIRN, to: 'RETA' }, ['3603 mirn']],
  ['sa', 'DSD', '21-78', { ...NO_MIRN, to: 'RETA' }, ['201 mirn']],
  ['wa', 'DSD', '21-98', {}, ['201 notes']],
  ['wa', 'DSD', '70-30', {}, ['201 notes', '201 attemptedOn']],
  ['sa', 'DSD', '70-30', { notes: 'Dog' }, ['201 attemptedOn', '201 preferredDate']],
  ['wa', 'DSD', '70-30', { notes: 'Dog', attemptedOn: '2027-07-07' }, ['3634 attemptedOn']],
])('%s %s closed as %j with %j is refused with %j', (region, job, codes, more, expected) => {
  const desk = anOrder(job, { region });

  expect(desk.complete(codes, more)).toEqual(expected);
  expect([desk.stage(), desk.statuses(), desk.told()]).toEqual(['sent', ON, []]);
});

test.each([
  ['sa', 'MRM', '10-11-51', { removedIndex: undefined }, ['3625']],
  ['sa', 'MRF', '10-12', {}, ['3626', '3627', '3628', '3629', '3630', '3632']],
  ['wa', 'MRT', '10-18', { ...NEW_METER, nextScheduledReadDate: '2027-07-05' }, ['3631']],
  ['wa', 'DSD', '21-78', { currentIndex: undefined }, ['3633']],
  ['wa', 'DSD', '21-78', { completedOn: '2027-07-05' }, ['3622']],
])('%s %s closed as %s with %j stands, with the warnings %j', (region, job, codes, more, expected) => {
  const desk = anOrder(job, { region });
  const { nextScheduledReadDate } = desk.details();

  expect(desk.complete(codes, more).map((each) => each.slice(0, 4))).toEqual(expected);
  expect([desk.stage(), desk.details().nextScheduledReadDate]).toEqual(['completed', nextScheduledReadDate]);
});

test('a market can fill in the cells that the published table has lost', () => {
  const lists = { jobSettings: [{ region: 'sa', job: 'AML', by: 'any', completed: '10-23' }] };
  const desk = aDesk({ region: 'sa', lists });

  expect([desk.order('AML', {}, 'RETB'), desk.complete('10-78'), desk.complete('10-23')]).toEqual([
    [],
    ['3636 code2'],
    [],
  ]);
});
