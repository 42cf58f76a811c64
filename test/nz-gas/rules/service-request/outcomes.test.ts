import { describe, expect, test } from 'vitest';
import { caseOf } from '../../../../rules/core/service-request/case.ts';
import { makeIcp } from '../../../../rules/nz-gas/registry/checksum.ts';
import { deskOf, FAULT, FIELD_JOB, ICP, OTHER_ICP } from './desk.ts';

const DONE = { closureCode: 'NWF' };
const WHY = { additionalInformation: 'As discussed' };
const inWords = (whatFaulted) => ({
  equipment: 'Customer Fault',
  whatFaulted,
  issue: 'N/A',
  remedy: 'Left Calling Card',
});

describe.each([FAULT, FIELD_JOB])('EIEP$name', (protocol) => {
  const { provider } = protocol;
  const desk = (levels) => deskOf(protocol, levels);

  test('goes through every status to completion, and each message reaches the other party', () => {
    const job = desk().reach();
    const stages = ['RC', 'AC', 'DS', 'OS', 'SP', 'DS', 'SW', 'RS', 'CM'].map((status, index) => {
      expect(job.at(`1 1${index}:00`).report(status, status === 'CM' ? DONE : {})).toEqual([]);
      return job.stage();
    });
    expect(stages).toEqual(['sent', 'accepted', 'accepted', ...Array(5).fill('underWay'), 'completed']);
    expect(job.recipients()).toEqual([provider, ...Array(9).fill('RETA')]);
    expect(job.notes.at(-1).summary).toBe('Completed (CM NWF)');
    expect(caseOf(job.requests[0])).toMatchObject({ open: false, facts: { providerReference: 'J1' } });
  });

  test.each([
    ['completed', 'CM', inWords('Main Switch')],
    ['noAccess', 'CM', { closureCode: 'nac' }],
    ['noAccess', 'CM', inWords('No Access to Property')],
    ['notDone', 'CM', inWords('ADDRESS NOT FOUND')],
    ['rejected', 'RJ', { closureCode: 'R1' }],
    ['cancelled', 'CN', WHY],
  ])('ends as %s on %s with %j', (stage, status, fields) => {
    const job = desk().reach();
    expect([job.report(status, fields), job.stage(), job.recipients()]).toEqual([
      [],
      stage,
      [provider, 'RETA'],
    ]);
  });

  test.each([
    ['CM', {}, ['717 closureCode']],
    ['CM', { equipment: 'Pole', issue: 'Weather' }, ['714 whatFaulted', '714 remedy']],
    ['CM', { closureCode: 'R1' }, ['719 closureCode']],
    ['RJ', DONE, ['719 closureCode']],
    ['OS', { closureCode: 'NAC' }, ['719 closureCode']],
    ['RJ', WHY, ['718 closureCode']],
    ['CN', {}, ['718 additionalInformation']],
    ['XX', {}, ['102 status']],
    ['AC', { jobType: 'ZZZ' }, ['713 jobType']],
    ['AC', { statusTime: '10:00:01' }, ['722 statusTime']],
    ['RJ', { jobType: 'CCL', ...WHY }, ['721 status']],
    ['AC', { number: 'SR2' }, ['711 number']],
  ])('refuses %s with %j', (status, fields, faults) => {
    const job = desk().reach();
    expect([job.report(status, fields), job.stage(), job.recipients()]).toEqual([faults, 'sent', [provider]]);
  });

  test('cannot be rejected once accepted, nor raised again under a rejected number', () => {
    expect(desk().reach('AC').report('RJ', { closureCode: 'R5' })).toEqual(['720 status']);
    const job = desk().reach();
    job.report('RJ', { closureCode: 'R2' });
    expect([job.ask(), job.ask({ number: 'SR2' }), job.ask({}, 'RETB')]).toEqual([['710 number'], [], []]);
  });

  test('stays open after a CCL until the provider answers CN', () => {
    const job = desk().reach('AC');
    expect([job.cancel(), job.cancel(), job.stage()]).toEqual([[], ['701 null'], 'accepted']);
    expect([job.report('CN', { jobType: 'CCL', ...WHY }), job.stage()]).toEqual([[], 'cancelled']);
    expect(job.recipients()).toEqual([provider, 'RETA', provider, 'RETA']);
  });

  test('goes on when RJ refuses its cancellation, however often the refusal comes', () => {
    const job = desk().reach('AC');
    job.cancel();
    expect([job.report('RJ'), job.report('RJ', WHY)]).toEqual([['718 additionalInformation'], []]);
    expect(job.requests[0]).toMatchObject({ stage: 'accepted', cancelAskedAt: null });
    // The first refusal, sent again, does not answer a second cancellation.
    expect([job.cancel(), job.report('RJ', WHY)]).toEqual([[], ['701 null']]);
    expect(job.requests[0].cancelAskedAt).not.toBeNull();
    expect([job.report('CM', DONE), job.stage()]).toEqual([[], 'completed']);
  });

  test('cannot be cancelled when closed or unknown', () => {
    const job = desk().reach();
    job.report('CM', DONE);
    expect([job.cancel(), job.cancel({ number: 'SR2' })]).toEqual([['712 null'], ['711 number']]);
  });

  test.each([['RC'], ['AC'], ['OS'], ['CM', DONE], ['RJ', { closureCode: 'R4' }]])(
    'passes %s on once',
    (status, fields) => {
      const job = desk().reach();
      expect([job.report(status, fields), job.report(status, fields)]).toEqual([[], ['701 null']]);
      expect([job.mail.length, job.notes.length]).toEqual([2, 2]);
    },
  );

  test('is not moved back by updates that come out of order', () => {
    const job = desk().reach().at('1 12:00');
    const late = (status, statusTime, fields) => job.report(status, { statusTime, ...fields });
    expect(late('RS', '11:00:00')).toEqual([]);
    for (const status of ['RC', 'AC', 'DS', 'OS']) expect(late(status, '10:00:00')).toEqual(['702 null']);
    expect([job.stage(), late('CM', '11:30:00', DONE), late('SW', '10:30:00')]).toEqual([
      'underWay',
      [],
      ['702 null'],
    ]);
    expect(late('CM', '11:30:00', { closureCode: 'NAC' })).toEqual(['712 null']);
    expect([job.stage(), job.recipients()]).toEqual(['completed', [provider, 'RETA', 'RETA']]);
  });

  test('takes nothing from the wrong participant', () => {
    const job = desk().reach();
    expect(job.report('AC', {}, 'NETB')).toEqual(['711 number']);
    expect(job.report('AC', {}, 'RETA')).toEqual(['111 null']);
    expect(job.report('AC', { sentOnBehalfOf: provider }, 'NETB')).toEqual(['123 sentOnBehalfOf']);
    expect(job.cancel({}, 'RETB')).toEqual(['711 number']);
    expect(job.cancel({ sender: 'RETA' }, 'RETB')).toEqual(['123 sender']);
    expect(job.cancel({ recipient: 'NETB' })).toEqual(['711 number']);
    expect(job.ask({ number: 'SR2' }, provider)).toEqual(['111 null']);
    expect([job.requests[0].cancelAskedAt, job.stage(), job.mail.length]).toEqual([null, 'sent', 1]);
  });

  test.each([
    [{ recipient: 'RETB' }, '207 recipient'],
    [{ network: 'META' }, '207 network'],
    [{ trader: 'NETA' }, '207 trader'],
    [{ icp: OTHER_ICP }, '202 icp'],
    [{ icp: `${makeIcp(3, 'NA').slice(0, 12)}${ICP.slice(12)}` }, '201 icp'],
    [{ number: 'A,B' }, '102 number'],
    [{ phases: 4 }, '102 phases'],
    [{ medicalRestriction: 'MDX' }, '102 medicalRestriction'],
    [{ contactName: 'One\r\nHDR' }, '102 contactName'],
  ])('is not raised with %j', (fields, found) => {
    const job = desk();
    expect([job.ask(fields), job.requests, job.mail]).toEqual([[found], [], []]);
  });

  test('takes a job type only from the parties that agreed it', () => {
    const job = desk([
      { requester: 'RETA', jobType: 'LEAK' },
      { jobType: 'OLD', to: '2027-02-28' },
    ]);
    expect([job.ask({ jobType: 'LEAK' }, 'RETB'), job.ask({ jobType: 'OLD' })]).toEqual([
      ['713 jobType'],
      ['713 jobType'],
    ]);
    expect([job.ask({ jobType: 'leak' }), job.report('AC', { jobType: 'LEAK' })]).toEqual([[], []]);
  });

  test('warns of an update that names another ICP', () => {
    const job = desk().reach();
    expect([job.report('AC', { icp: OTHER_ICP }), job.stage()]).toEqual([['740 icp'], 'accepted']);
  });

  test('keeps what people wrote out of its state and timeline', () => {
    const job = desk();
    job.ask({
      contactName: 'SECRET',
      phoneHome: 'SECRET',
      medicalRestriction: 'MDV',
      additionalInformation: 'SECRET',
    });
    job.report('CM', { ...inWords('SECRET'), additionalInformation: 'SECRET' });
    expect(job.mail.map(({ content }) => content.includes('SECRET'))).toEqual([true, true]);
    expect(JSON.stringify([job.requests, job.notes])).not.toMatch(/SECRET|MDV/);
  });
});

test('a fault closes on the four itemised codes, and not on fewer', () => {
  const job = deskOf(FAULT).reach('AC');
  const itemised = { closureVoltage: 'HV', closureChargeTo: 'D', closureAsset: 'L' };
  expect(job.report('CM', itemised)).toEqual(['714 closureReason']);
  expect(job.report('CM', { ...itemised, closureReason: 'L' })).toEqual([]);
  expect(job.mail.at(-1).content.split(',').slice(13, 17).join()).toBe('HV,D,L,L');
});

test.each([
  [{ emergency: 'Y' }, ['714 emergencyDetails']],
  [{ emergency: 'Y', emergencyDetails: 'Smell of gas', emergencyServices: 'Y Fire' }, []],
  [{ emergencyServices: 'Y' }, ['102 emergencyServices']],
  [{ icp: null }, ['101 icp']],
  [{ recipient: 'META' }, ['207 recipient']],
])('a fault with %j gives %j', (fields, faults) => {
  expect(deskOf(FAULT).ask(fields)).toEqual(faults);
});

const meter = (fields) => ({
  row: 'meter',
  componentType: 'M',
  serialNumber: 'M1',
  meterType: 'NHH',
  ...fields,
});
const channel = (fields) => ({
  row: 'channel',
  serialNumber: 'M1',
  channelNumber: 1,
  availability: '24',
  ...fields,
});

test.each([
  [{ meteringCategory: 2, details: [meter(), channel(), channel({ channelNumber: 2 })] }, []],
  [{ meteringCategory: 3, details: [meter()] }, ['715 details[0].meterType']],
  [{ meteringCategory: 2, details: [meter({ meterType: 'PP' })] }, ['715 details[0].meterType']],
  [{ meteringCategory: 5, details: [meter({ meterType: 'HHR' })] }, []],
  [{ jobType: 'MTR', details: [meter({ meterType: 'HHR' })] }, ['714 details[0].readEndDate']],
  [{ details: [meter({ meterType: null })] }, ['714 details[0].meterType']],
  [{ details: [meter(), channel({ availability: null })] }, ['714 details[1].availability']],
  [{ details: [meter({ componentType: 'C' }), channel({ availability: null })] }, []],
  [{ details: [channel({ availability: '24.1' })] }, ['102 details[0].availability']],
  [{ details: [channel(), channel()] }, ['725 details[1].channelNumber']],
  [{ details: [{ row: 'pipe' }] }, ['102 details[0].row']],
  [{ startTime: '10:00:00', endTime: '11:00:00' }, ['714 startDate', '714 endDate']],
  [{ startDate: '2027-03-03', endDate: '2027-03-02' }, ['716 endDate']],
  [{ startDate: '2027-03-03', startTime: '10:00:00', endDate: '2027-03-03' }, []],
  [{ endDate: '9999-12-31' }, ['102 endDate']],
  [{ jobType: 'DIS', disconnectionMethod: 'MSW' }, []],
  [{ jobType: 'MTC', disconnectionMethod: 'MSW' }, ['741 disconnectionMethod']],
])('a field job with %j gives %j', (fields, faults) => {
  expect(deskOf(FIELD_JOB).ask(fields)).toEqual(faults);
});

test('a field job with no ICP goes by its requester and number', () => {
  const job = deskOf(FIELD_JOB);
  expect([job.ask({ icp: null }), job.report('AC', { icp: null }), job.report('CM', DONE)]).toEqual([
    [],
    [],
    [],
  ]);
  expect(job.requests).toMatchObject([{ subject: 'RETA-SR1', stage: 'completed' }]);
});

test('agents are named in the file, and the request is between their principals', () => {
  const job = deskOf(FIELD_JOB);
  const agents = {
    sender: 'Call Centre',
    sentOnBehalfOf: 'RETA',
    recipient: 'DESK',
    receivedOnBehalfOf: 'META',
  };
  expect(job.ask(agents)).toEqual([]);
  expect(job.requests).toMatchObject([{ requester: 'RETA', provider: 'META' }]);
  expect(job.mail).toMatchObject([{ recipient: 'META', name: 'RETA_G_META_SVREQST_202703_20270301_1.TXT' }]);
  expect(job.mail[0].content).toMatch(/^HDR,SVREQST,11,Call Centre,RETA,DESK,META,SR1,/);
});
