import { describe, expect, test } from 'vitest';
import { textOf } from '../../../support/asexml.ts';
import { letter } from '../../../support/rules/sites.ts';
import { aDesk, anOrder, FULL_ORDER, NEW_METER, NO_MIRN, OTHER_MIRN } from './desk.ts';

const ON = 'Commissioned / Turned on';

describe.each(['wa', 'sa'])('an order in %s', (region) => {
  const raised = () => anOrder('DSD', { region });

  test('goes from New through Initial to Closure, each passed to the other party', () => {
    const desk = aDesk({ region });

    expect(desk.order('DSD')).toEqual([]);
    const request = letter(desk.mail(), 'NETA', 'SO-REQ');
    expect(
      ['From', 'JobEnquiryCode', 'DateTimeCSRAccessedRecord'].map((name) => textOf(request, name)),
    ).toEqual(['RETA', 'DSD', expect.stringMatching(/^2027-07-06T.*\+10:00$/)]);
    expect([desk.respond('Initial'), desk.stage(), desk.told()]).toEqual([[], 'accepted', ['RETA SO-RESP']]);
    expect([desk.complete('21-78'), desk.stage()]).toEqual([[], 'completed']);
    const [, id] = /transactionID="(.*?)"/.exec(request);
    expect(letter(desk.mail(), 'RETA', 'SO-RESP')).toContain(`initiatingTransactionID="${id}"`);
  });

  test.each([
    ['a negative acknowledgement', (desk) => desk.acknowledge('1', '3608')],
    ['JSON', (desk) => desk.reject('3608')],
  ])('is rejected by %s, once, and only before it is accepted', (_, reject) => {
    const [desk, accepted] = [raised(), raised()];

    expect([reject(desk), reject(desk), desk.stage()]).toEqual([[], ['701'], 'rejected']);
    expect(letter(desk.mail(), 'RETA', 'TACK')).toMatch(
      /initiatingTransactionID="1".*status="Reject".*3608/s,
    );
    expect([desk.complete('21-78'), desk.order('DSD'), desk.statuses()]).toEqual([
      ['3673'],
      ['3644 number'],
      ON,
    ]);
    expect([accepted.acknowledge('1'), reject(accepted), accepted.stage()]).toEqual([
      [],
      ['3673'],
      'accepted',
    ]);
  });

  test.each(['74-98', ''])('is cancelled by a closure with the codes %j, which needs no notes', (codes) => {
    const desk = raised();

    expect([desk.cancel(), desk.cancel(), desk.stage(), desk.told()]).toEqual([
      [],
      ['701'],
      'sent',
      ['NETA SO-REQ'],
    ]);
    expect([desk.close(codes), desk.close(codes), desk.cancel()]).toEqual([[], ['701'], ['701']]);
    expect([desk.stage(), desk.statuses(), desk.told()]).toEqual(['cancelled', ON, ['RETA SO-RESP']]);
  });

  test.each([
    ['a negative acknowledgement', (desk) => desk.acknowledge('2', '3675')],
    ['JSON', (desk) => desk.reject('3675')],
  ])('goes on when its cancellation is refused by %s, even twice', (_, refuse) => {
    const desk = raised();
    desk.cancel();

    expect(refuse(desk)).toEqual([]);
    expect(letter(desk.mail(), 'RETA', 'TACK')).toMatch(/initiatingTransactionID="2".*3675/s);
    refuse(desk);
    expect(desk.request()).toMatchObject({ stage: 'sent', cancelAskedAt: null });
    expect(desk.close('74-98')).toEqual(['201 notes']);
    expect([desk.complete('21-78'), desk.cancel(), desk.stage()]).toEqual([[], ['3675'], 'completed']);
  });

  test('may be done, or rejected, while its cancellation is awaited', () => {
    const [done, rejected] = [raised(), raised()];

    expect([done.cancel(), done.complete('21-78'), done.stage()]).toEqual([[], [], 'completed']);
    expect([rejected.cancel(), rejected.reject('3608'), rejected.stage()]).toEqual([[], [], 'rejected']);
  });

  test('takes each update once, and none after its closure', () => {
    const [twice, reversed] = [raised(), raised()];

    expect([twice.respond('Initial'), twice.respond('Initial')]).toEqual([[], ['701']]);
    expect([twice.complete('21-78'), twice.complete('21-78')]).toEqual([[], ['701']]);
    expect([twice.fail('70-30'), twice.at('7').complete('21-78')]).toEqual([['3673'], ['3673 completedOn']]);
    expect(twice.told()).toEqual(['RETA SO-RESP', 'RETA SO-RESP']);
    expect([reversed.fail('70-30'), reversed.respond('Initial')]).toEqual([[], ['702']]);
    expect([reversed.stage(), reversed.told()]).toEqual(['noAccess', ['RETA SO-RESP']]);
  });

  test('takes no word from a stranger', () => {
    const desk = raised();

    expect([
      desk.cancel({}, 'RETB'),
      desk.complete('21-78', {}, 'NETB'),
      desk.complete('21-78', {}, 'RETA'),
      desk.reject('3608', 'RETA'),
      desk.acknowledge('1', '3608', { from: 'NETB' }),
    ]).toEqual([
      ['3675 number'],
      ['3602 number'],
      ['3602 number'],
      ['3602 caseId'],
      ['3602 initiatingTransactionId'],
    ]);
    expect([desk.stage(), desk.told()]).toEqual(['sent', []]);
  });
});

test('a retailer that has lost a WA site cannot withdraw its disconnection', () => {
  const desk = anOrder('DSD', {}, { preferredDate: '2027-07-20' });
  desk.requestTransfer('0001', '2027-07-13').at('14').read('2027-07-13');

  expect([desk.on('2027-07-14').retailer, desk.cancel()]).toEqual(['RETB', ['3675 mirn']]);
  expect([desk.close('74-98', { notes: 'New retailer' }), desk.stage()]).toEqual([[], 'cancelled']);
});

test('the network operator is asked to cancel a failed retailer’s order', () => {
  const desk = anOrder('MAP', { region: 'sa' });
  const { caseId } = desk.request();

  desk.siteEvent('RetailerFailed', { caseId }).siteEvent('RetailerFailed', { caseId });

  expect(letter(desk.mail(), 'NETA', 'SO-REQ')).toContain('actionType="Cancel"');
  expect([desk.close('21-98'), desk.stage()]).toEqual([[], 'cancelled']);
});

describe('work that nobody asked for', () => {
  const change = { ...NEW_METER, job: 'MCH', number: undefined };

  test('is reported once to the current retailer, quoting no request', () => {
    const desk = aDesk();
    const first = { ...change, removedMeter: desk.details().meterNumber };

    expect([desk.complete('10-10', first), desk.complete('10-10', first)]).toEqual([[], ['701']]);
    expect(desk.requests()).toMatchObject([
      { requester: 'RETA', number: null, stage: 'completed', deadlines: [] },
    ]);
    expect(letter(desk.mail(), 'RETA', 'SO-RESP')).not.toMatch(/initiatingTransactionID|ServiceOrderNumber/);
    expect(desk.details()).toMatchObject({ meterNumber: 'M1234', nextScheduledReadDate: '2027-10-01' });
  });

  test('follows the order during which it was done', () => {
    const desk = anOrder('UMS', {}, FULL_ORDER);

    expect([desk.complete('10-10'), desk.complete('10-10', change)]).toEqual([[], []]);
    expect(desk.requests().map(({ job, stage }) => `${job} ${stage}`)).toEqual([
      'UMS completed',
      'MCH completed',
    ]);
  });

  test('needs the order’s number if there was an order', () => {
    const desk = anOrder('DSD');

    expect([desk.respond('Initial', { number: undefined }), desk.respond('Initial')]).toEqual([
      ['3609 number'],
      [],
    ]);
    expect(desk.complete('21-78', { number: undefined })).toEqual(['3609 number']);
  });

  test('is taken only from the MIRN’s network operator, and only for its retailer', () => {
    expect(aDesk().complete('10-10', change, 'NETB')).toEqual(['3603 mirn']);
    expect(aDesk().complete('10-10', { ...change, to: 'RETB' })).toEqual(['3603 mirn']);
    expect(aDesk().complete('10-10', { ...change, ...OTHER_MIRN })).toEqual(['3603 mirn']);
  });

  test.each(['EBD 10-98', 'EBS 21-60', 'FAP 60-64', 'FMN 10-23-72', 'CSL 22-78'])(
    'may be SA’s %s',
    (each) => {
      const [desk, [job, codes]] = [aDesk({ region: 'sa' }), each.split(' ')];

      expect([desk.complete(codes, { job }), desk.stage()]).toEqual([[], 'completed']);
    },
  );
});

describe('an order by address', () => {
  const raised = (region, job) =>
    anOrder(job, { region }, { ...FULL_ORDER, ...NO_MIRN, state: region.toUpperCase(), to: 'NETA' });
  const closure = { ...NEW_METER, ...OTHER_MIRN, to: 'RETA' };

  test.each([
    ['wa', 'SCR', '10-78'],
    ['wa', 'CLT', '10-78'],
    ['wa', 'ECO', '10-78'],
    ['sa', 'MFX', '10-12'],
  ])('in %s, %s, is closed by %s with the new MIRN', (region, job, codes) => {
    const desk = raised(region, job);

    expect(desk.complete(codes, { ...closure, ...NO_MIRN })).toEqual(['201 mirn']);
    expect(desk.complete(codes, closure)).toEqual([]);
    expect(desk.requests()).toMatchObject([{ subject: 'RETA-SO1', stage: 'completed' }]);
    expect(textOf(letter(desk.mail(), 'RETA', 'SO-RESP'), 'NMI')).toBe('5600002200');
  });

  test('in WA needs the meter’s position, and counts 70-30 as cannot be done', () => {
    const desk = raised('wa', 'SCR');

    expect(desk.complete('10-78', { ...closure, meterPosition: undefined })).toEqual(['201 meterPosition']);
    expect([desk.fail('70-30', { ...NO_MIRN, to: 'RETA' }), desk.stage()]).toEqual([[], 'notDone']);
  });

  test('for an SA service is accepted with an appointment, and closed with no MIRN', () => {
    const [desk, more] = [raised('sa', 'SCR'), { ...NO_MIRN, to: 'RETA' }];

    expect(desk.respond('Initial', more)).toEqual(['201 preferredDate']);
    expect(desk.respond('Initial', { ...more, preferredDate: '2027-07-20' })).toEqual([]);
    expect([desk.complete('21-78', more), desk.stage()]).toEqual([[], 'completed']);
  });
});

describe('the register', () => {
  test('changes from the day of the work', () => {
    const desk = anOrder('MRM');

    desk.at('9').complete('10-23', { completedOn: '2027-07-08' });

    expect(['07', '08'].map((day) => desk.on(`2027-07-${day}`).status)).toEqual([
      'Commissioned',
      'Decommissioned',
    ]);
  });

  test('ends as the later work left it, whichever is reported first', () => {
    const desk = anOrder('DSD').at('9');

    expect(desk.complete('21-78', { job: 'RSD', number: undefined, completedOn: '2027-07-08' })).toEqual([]);
    expect(desk.complete('21-78', { job: 'DSD', number: 'SO1', completedOn: '2027-07-07' })).toEqual([]);
    expect([desk.on('2027-07-07').status, desk.statuses()]).toEqual(['Decommissioned', ON]);
  });

  test('takes the network operator’s own confirmation and read as well, before the closure or after', () => {
    const [before, after] = [anOrder('DSD'), anOrder('DSD')];
    const confirm = (desk) => desk.confirm('Decommissioned', '2027-07-06').read('2027-07-06');

    expect([confirm(before).complete('21-78'), after.complete('21-78')]).toEqual([[], []]);
    expect([before.statuses(), confirm(after).statuses()]).toEqual(
      Array(2).fill('Decommissioned / Turned off'),
    );
  });

  test('shows a meter that was refixed and left plugged', () => {
    const desk = anOrder('MRF', {
      region: 'sa',
      status: 'Decommissioned',
      details: { meterStatus: 'No meter' },
    });

    desk.complete('10-12', { ...NEW_METER, meterStatus: 'Plugged' });

    expect([desk.statuses(), desk.details().meterNumber]).toEqual(['Decommissioned / Plugged', 'M1234']);
  });

  test('cancels a transfer when the MIRN is removed, after which nothing reconnects it', () => {
    const desk = anOrder('SDR').requestTransfer('0001', '2027-07-13');

    desk.complete('21-78');
    desk.at('7').complete('21-78', { job: 'RSD', number: undefined });

    expect([desk.transfer().stage, desk.statuses()]).toEqual(['CAN', 'Deregistered / No meter']);
  });
});

test('a closure gives the register its dog code, and none of its free text', () => {
  const desk = anOrder('MRM');

  expect(desk.complete('10-23', { dogCode: 'Tied', accessDetails: 'Ring 5550101' })).toEqual([]);

  expect([desk.details().dogCode, desk.details().accessDetails]).toEqual(['Tied', undefined]);
});
