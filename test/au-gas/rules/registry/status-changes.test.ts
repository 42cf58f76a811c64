import { describe, expect, test } from 'vitest';
import { textOf } from '../../../support/asexml.ts';
import { aSite, letter, local } from '../../../support/rules/sites.ts';

const DONE = '2027-07-05';

// Confirmed on Tuesday 6 July. Cl 115 and 123 allow 2 and 7 business days, and cl 131 allows 5 and 10.
describe.each([
  ['DIS', 'Commissioned', 'Decommissioned', 'DCR005', '2027-07-08', '2027-07-15'],
  ['REC', 'Decommissioned', 'Commissioned', 'DCR005', '2027-07-08', '2027-07-15'],
  ['PR', 'Commissioned', 'Deregistered', 'DCR006', '2027-07-13', '2027-07-20'],
])('%s', (flow, was, status, reason, warned, cancelled) => {
  function confirmed() {
    const site = aSite({ status: was });
    expect(site.confirm(status, DONE)).toEqual([]);
    return site;
  }

  test('the register changes only once an actual read is there too, from the day of the work', () => {
    const site = confirmed();
    site.read(DONE, 'E');
    expect([site.on(DONE).status, site.told()]).toEqual([was, []]);
    site.at('2027-07-07').read(DONE, 'A', { previousReadDate: '2027-04-01' });
    expect(site.on('2027-07-04').status).toBe(was);
    expect(site.on(DONE)).toMatchObject({ status, reason, recordedAt: local('2027-07-07') });
    expect(
      site.mail().map(({ recipient, content }) => `${recipient} ${textOf(content, 'MIRNStatus')}`),
    ).toEqual([`RETA ${status}`, `NETA ${status}`]);
    expect([site.deadlines(), site.at('2027-12-01').told()]).toEqual([
      { meterData: 'met', meterDataLastCall: 'met' },
      [],
    ]);
  });

  test('the read may come first', () => {
    const site = aSite({ status: was });
    site.read(DONE);
    site.confirm(status, DONE);
    expect([site.case().stage, site.on(DONE).status]).toEqual(['completed', status]);
  });

  test('with no read the network operator is warned, and then it is cancelled', () => {
    const site = confirmed();
    expect(site.at(`${warned} 16:59:59`).told()).toEqual([]);
    const warning = letter(site.at(`${warned} 17:00`).mail(), 'NETA', `${flow}-MR-ALT`);
    expect(textOf(warning, 'CSVData')).toBe(
      `NMI,NMI_Checksum,Last_Read_Date\n${site.named.mirn},${site.named.checksum},2027-07-04`,
    );
    expect(site.at(`${cancelled} 16:59:59`).told()).toEqual([]);
    expect(site.at(`${cancelled} 17:00`).told()).toEqual([`NETA ${flow}-CAN-NOTF`]);
    site.read(DONE);
    expect([site.on(DONE).status, site.deadlines()]).toEqual([
      was,
      { meterData: 'breached', meterDataLastCall: 'breached' },
    ]);
  });

  test('a read after the warning completes it, and the breach stays', () => {
    const site = confirmed();
    site.at(`${cancelled} 16:59`).read(DONE);
    expect([site.on(DONE).status, site.deadlines()]).toEqual([
      status,
      { meterData: 'breached', meterDataLastCall: 'met' },
    ]);
  });

  test('it needs the site’s own network operator, work done in the last 425 days, and no other like it open', () => {
    const site = aSite({ status: was });
    expect(site.confirm(status, DONE, 'NETB')).toEqual(['3013 mirn']);
    // 365 days before is 6 July 2026, and 60 more is 7 May.
    expect(['2027-07-07', '2026-05-06', '2026-05-07', DONE].map((day) => site.confirm(status, day))).toEqual([
      ['3411 date'],
      ['3411 date'],
      [],
      ['3200 mirn'],
    ]);
  });
});

test('cl 116(2): a disconnection and a reconnection on one day cancel each other', () => {
  const site = aSite();
  site.confirm('Decommissioned', DONE);
  site.confirm('Commissioned', DONE);
  site.read(DONE);
  expect([site.told(), site.record().history.length]).toEqual([
    ['NETA DIS-CAN-NOTF', 'NETA REC-CAN-NOTF'],
    1,
  ]);
});

describe('a permanent removal', () => {
  test('cl 113 and 133: blocks other changes, cancels those that are open, and is final', () => {
    const site = aSite();
    site.confirm('Decommissioned', '2027-07-01');
    site.confirm('Deregistered', DONE);
    expect(site.confirm('Commissioned', DONE)).toEqual(['3200 mirn']);
    site.read(DONE);
    expect(site.told()).toEqual(['NETA DIS-CAN-NOTF', 'NETA DSD', 'RETA DSD']);
    expect(site.confirm('Commissioned', '2027-07-06')).toEqual(['3410 mirn']);
  });

  test('cl 133(2): cannot be dated before a later change of status, which would bring the MIRN back', () => {
    const site = aSite();
    site.read('2027-06-01');
    site.read(DONE);
    site.confirm('Decommissioned', DONE);
    expect([site.confirm('Deregistered', '2027-06-01'), site.confirm('Deregistered', DONE)]).toEqual([
      ['3411 date'],
      [],
    ]);
  });

  test('is cancelled if such a change completes while it waits', () => {
    const site = aSite();
    site.read('2027-06-01', 'E');
    site.confirm('Decommissioned', DONE);
    site.confirm('Deregistered', '2027-06-01');
    site.read(DONE);
    site.read('2027-06-01', 'S', { previousReadDate: '2027-04-01' });
    expect([site.case().stage, site.on('2027-06-01').status]).toEqual(['cancelled', 'Commissioned']);
  });

  test.each([
    ['No meter', 'completed'],
    ['Plugged', 'awaitingRead'],
  ])('cl 127(2)(e): after a disconnection that left "%s", it is %s', (meterStatus, stage) => {
    const site = aSite();
    site.read('2027-06-01', 'A', { meterStatus });
    site.confirm('Decommissioned', '2027-06-01');
    site.confirm('Deregistered', DONE);
    expect(site.case().stage).toBe(stage);
  });

  test('cl 50(a): is undone by a correction, back to the status before', () => {
    const site = aSite({ status: 'Decommissioned' });
    const undo = () => site.notify('corrections', { of: 'permanentRemoval', date: DONE });
    expect(undo()).toEqual(['3400 of']);
    site.confirm('Deregistered', DONE);
    site.read(DONE);
    expect([undo(), site.on(DONE)]).toMatchObject([[], { status: 'Decommissioned', reason: 'DCR003' }]);
  });
});
