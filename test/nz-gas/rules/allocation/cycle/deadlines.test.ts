import { describe, expect, test } from 'vitest';
import {
  caseOfCycle,
  flagLate,
  reviewDeadlines,
} from '../../../../../rules/nz-gas/allocation/cycle/review.ts';
import { settingOf } from '../../../../../rules/nz-gas/allocation/setting.ts';
import { lodgedOf } from '../../../../../rules/nz-gas/allocation/submissions/decide.ts';
import { nz, wallClock } from '../../../../support/rules/clock.ts';
import { july, readFile, retailerFile } from '../support/files.ts';
import { aJob } from '../support/jobs.ts';
import {
  AAA,
  aMarket,
  BBB,
  contract,
  gate,
  NDP,
  NDP1,
  NDP2,
  NOTIONAL,
  participant,
  trades,
} from '../support/market.ts';

/** July 2025's cycle, which is reviewed after everything that happens to it. */
class July {
  deadlines = [];

  constructor({ opened = '2025-08-01', sandbox = false, ...lists } = {}) {
    const cycle = { period: '2025-07', owedFrom: nz(opened), reviewedAt: nz(opened) };
    this.facts = { cycle, lodged: [], delivered: [], runs: [], sandbox };
    this.amend(opened, lists);
  }

  review(at) {
    this.deadlines = reviewDeadlines(this.facts, this.deadlines, nz(at));
    this.facts.cycle.reviewedAt = nz(at);
    return this;
  }

  amend(at, lists) {
    this.facts.setting = settingOf(aMarket(lists), '2025-07');
    return this.review(at);
  }

  send(at, ...files) {
    for (const file of files) {
      const message = { id: 1, receivedAt: nz(at), body: readFile(file).submission };
      this.facts.lodged.push(lodgedOf(this.facts.setting, message));
      if (message.body.type === 'GAS030') this.facts.delivered.push({ ...message.body, receivedAt: nz(at) });
    }
    return this.review(at);
  }

  run(stage, at, changes) {
    this.facts.runs.push(aJob(stage, at, { id: this.facts.runs.length + 1, ...changes }));
    return this.review(at);
  }

  /** The timer of one type of deadline fires. */
  reach(type, at) {
    this.deadlines = flagLate(this.facts, this.review(at).deadlines, type, nz(at));
    return this;
  }

  /** Each party's status for one type of deadline. */
  standing(type) {
    const ofType = this.deadlines.filter((each) => each.type === type);
    return Object.fromEntries(ofType.map(({ owedBy, status }) => [owedBy, status]));
  }

  get case() {
    return caseOfCycle(this.facts, this.deadlines);
  }
}

const [INJECTION, FROM_A, FROM_B] = [
  july.injection(AAA, 1),
  july.monthly('RETA', { gj: 1 }),
  july.daily('RETB', { gj: 1 }),
];
const FREQUENCY = retailerFile('GAS080', 'RETA', ['DET,RETA,07/2025,1,1,1,100,1,1,100']);
const BILLED = july.billed('RETA', { gj: 1 });

const submitted = (setting) => new July(setting).send('2025-08-04', INJECTION, FROM_A, FROM_B);
const allocated = () => submitted().run('initial', '2025-08-07 11:55');

describe.each([
  ['initialSubmission', 'RETA', '2025-08-06 12:00', FROM_A],
  ['initialSubmission', 'TSOA', '2025-08-06 12:00', INJECTION],
  ['initialAllocation', 'ALLA', '2025-08-07 12:00', 'initial'],
  ['readingFrequency', 'RETA', '2025-08-14 12:00', FREQUENCY],
  ['asBilled', 'RETA', '2025-08-15 08:00', BILLED],
  ['interimSubmission', 'RETA', '2025-11-13 08:00', FROM_A],
  ['interimSubmission', 'TSOA', '2025-11-13 08:00', INJECTION],
  ['interimAllocation', 'ALLA', '2025-11-17 08:00', 'interim'],
  ['finalSubmission', 'RETA', '2026-08-20 08:00', FROM_A],
  ['finalAllocation', 'ALLA', '2026-08-24 08:00', 'final'],
])('%s, owed by %s at %s,', (type, party, due, what) => {
  const shifted = (minutes) => wallClock(new Date(nz(due).getTime() + minutes * 60_000));
  const given = () => (type === 'initialSubmission' ? new July() : submitted());
  const doneAt = (at, cycle = given()) => (party === 'ALLA' ? cycle.run(what, at) : cycle.send(at, what));

  test('is met a minute before', () => {
    expect(doneAt(shifted(-1)).reach(type, due).standing(type)[party]).toBe('met');
  });

  test('is breached at that hour, and not before', () => {
    expect(given().reach(type, shifted(-1)).standing(type)[party]).toBe('running');
    expect(given().reach(type, due).standing(type)[party]).toBe('breached');
  });

  test('is breached a minute after, though no timer has fired', () => {
    expect(doneAt(shifted(1)).standing(type)[party]).toBe('breached');
  });
});

describe('a submission deadline', () => {
  const initial = (cycle) => cycle.standing('initialSubmission');

  test('is met only once every one of the party’s gates is covered', () => {
    const lists = { gasGates: [gate(AAA), gate(BBB)], trading: [trades('RETA'), trades('RETA', BBB)] };
    const cycle = new July(lists).send('2025-08-04', INJECTION, FROM_A);
    expect(initial(cycle)).toEqual({ RETA: 'running', TSOA: 'running' });

    cycle.send('2025-08-05', july.injection(BBB, 1), july.dynamic('RETA', { gate: BBB, gj: 1 }));
    expect(initial(cycle)).toEqual({ RETA: 'met', TSOA: 'met' });
  });

  test('is not met by quantities billed', () => {
    expect(initial(new July().send('2025-08-04', BILLED)).RETA).toBe('running');
  });

  test.each([
    [[NDP1], 'running'],
    [[NDP1, NDP2], 'met'],
    [[NDP], 'met'],
  ])('at a notional delivery point, with injection for %j, is %s', (points, status) => {
    const cycle = new July({ gasGates: NOTIONAL }).send(
      '2025-08-04',
      ...points.map((id) => july.injection(id, 1)),
    );

    expect(initial(cycle)).toEqual({ TSOA: status });
  });

  test('is not set for the TSO of an unmetered gate or a direct connect', () => {
    const gasGates = [gate(AAA, { metering: 'unmetered' }), gate(BBB, { type: 'GD' })];

    expect(Object.keys(initial(new July({ gasGates })))).toEqual(['RETA', 'RETB']);
  });

  test('is dropped for a retailer that turns out not to trade', () => {
    expect(initial(new July().amend('2025-08-04', { trading: [trades('RETA')] })).RETB).toBe('dropped');
  });

  test('is not set after it has passed', () => {
    const cycle = new July().review('2025-08-07').amend('2025-08-08', { trading: [trades('RETC')] });

    expect([initial(cycle).RETC, cycle.standing('interimSubmission').RETC]).toEqual([undefined, 'running']);
  });

  test('counts the business days by which it was missed', () => {
    const { deadlines } = new July().send('2025-08-11', FROM_A);

    expect(deadlines[0]).toMatchObject({ type: 'initialSubmission', owedBy: 'RETA', daysLate: 3 });
  });
});

describe('a retailer that is new to a gate', () => {
  const trading = [trades('RETA', AAA, { from: '2025-07-01' })];

  test('owes nothing there for the initial, but does for the interim', () => {
    const cycle = new July({ trading });

    expect(cycle.standing('initialSubmission').RETA).toBeUndefined();
    expect(cycle.standing('interimSubmission').RETA).toBe('running');
  });

  test.each([
    ['under a contract for that gate', { contracts: [contract('G001', 'RETA', { gasGates: [AAA] })] }],
    [
      'if it traded there until the day before',
      { trading: [...trading, trades('RETA', AAA, { to: '2025-06-30' })] },
    ],
  ])('owes the initial %s', (_, lists) => {
    expect(new July({ trading, ...lists }).standing('initialSubmission').RETA).toBe('running');
  });
});

describe('files count for a later stage', () => {
  const later = (cycle) => ['interim', 'final'].map((stage) => cycle.standing(`${stage}Submission`).RETA);

  test('not if the initial run took them, even late', () => {
    const cycle = new July().send('2025-08-07 11:00', FROM_A).run('initial', '2025-08-07 11:55');

    expect(later(cycle)).toEqual(['running', 'running']);
  });

  test('from the initial run for the interim, and from the interim run for the final', () => {
    const cycle = allocated().send('2025-08-07 11:56', FROM_A).run('interim', '2025-11-17 07:55');
    expect(later(cycle)).toEqual(['met', 'running']);

    expect(later(cycle.send('2025-11-17 07:56', FROM_A))).toEqual(['met', 'met']);
  });

  test('after an early run only once the initial deadline has passed', () => {
    const following = (at) =>
      later(submitted().run('initial', at, { requestedBy: 'ALLA' }).send('2025-08-06 15:00', FROM_A));

    expect(following('2025-08-05')).toEqual(['running', 'running']);
    expect(following('2025-08-06 13:00')).toEqual(['met', 'running']);
  });
});

test('reading frequency is owed only by retailers with groups 3 to 6, and billing by all', () => {
  expect(submitted().standing('readingFrequency')).toEqual({ RETA: 'running' });
  expect(submitted().standing('asBilled')).toEqual({ RETA: 'running', RETB: 'running' });
});

test('in a sandbox a timetabled run is never late, though a triggered one is', () => {
  const following = (changes) =>
    submitted({ sandbox: true })
      .run('initial', '2025-09-01', changes)
      .reach('initialAllocation', '2025-09-01')
      .standing('initialAllocation').ALLA;

  expect([following({}), following({ status: 'running' })]).toEqual(['met', 'running']);
  expect(following({ requestedBy: 'operator' })).toBe('breached');
});

describe('a month’s case', () => {
  test('waits for those who have yet to submit, and then for the agent', () => {
    expect(new July().send('2025-08-04', FROM_A).case).toMatchObject({
      id: 'AL-2025-07',
      stage: 'initial',
      open: true,
      waitingOn: ['RETB', 'TSOA'],
    });
    expect(submitted().case.waitingOn).toEqual(['ALLA']);
  });

  test('stops waiting for a late submission once the stage is published without it', () => {
    const cycle = new July().send('2025-08-04', INJECTION, FROM_A).run('initial', '2025-08-07 11:55');

    expect(cycle.standing('initialSubmission').RETB).toBe('breached');
    expect(cycle.case).toMatchObject({ stage: 'interim', waitingOn: ['RETA'], facts: { initialRun: '1' } });
  });

  test('is stuck after a failed run, until the stage is run again', () => {
    const cycle = submitted().run('initial', '2025-08-07 11:55', { status: 'failed' });
    expect(cycle.case).toMatchObject({ waitingOn: ['operator'], stall: expect.stringContaining('Run 1') });

    expect(cycle.run('initial', '2025-08-08').case).toMatchObject({ stage: 'interim', stall: null });
  });

  test('closes with the final, whatever was never sent, and opens again for a special allocation', () => {
    const cycle = allocated().run('interim', '2025-11-17 07:55').run('final', '2026-08-24 07:55');
    expect(cycle.case).toMatchObject({ stage: 'closed', open: false, waitingOn: [] });

    expect(cycle.run('special', '2026-10-01', { status: 'running' }).case).toMatchObject({
      stage: 'special',
      open: true,
    });
  });

  test('owes only what is still to come if it was loaded late', () => {
    const { deadlines } = new July({ opened: '2025-12-01' });

    expect([...new Set(deadlines.map(({ type }) => type))]).toEqual(['finalSubmission', 'finalAllocation']);
  });
});

describe('when the reference data changes inside the month', () => {
  const [UNTIL, FROM] = [{ to: '2025-07-15' }, { from: '2025-07-16' }];

  test('each TSO owes its own days, in as many files as it likes', () => {
    const month = new July({ gasGates: [gate(AAA, UNTIL), gate(AAA, { tso: 'TSOB', ...FROM })] });
    month.send(
      '2025-08-04',
      july.injection(AAA, 1, { to: 15 }),
      july.injection(AAA, 1, { from: 16, to: 30 }),
    );
    expect(month.standing('initialSubmission')).toMatchObject({ TSOA: 'met', TSOB: 'running' });

    month.send('2025-08-05', july.injection(AAA, 1, { from: 31 }));
    expect(month.standing('initialSubmission').TSOB).toBe('met');
  });

  test('a gate that leaves its point is owed on its own only from then', () => {
    const gasGates = [...NOTIONAL.slice(0, 2), { ...NOTIONAL[2], ...UNTIL }, gate(NDP2, FROM)];
    const month = new July({ gasGates }).send('2025-08-04', july.injection(NDP, 1));
    expect(month.standing('initialSubmission').TSOA).toBe('running');

    month.send('2025-08-05', july.injection(NDP2, 1, { from: 16 }));
    expect(month.standing('initialSubmission').TSOA).toBe('met');
  });

  test.each([
    ['2025-06-30', ['RETA']],
    ['2025-07-01', ['RETA', 'RETB', 'TSOA']],
  ])('a retailer and a TSO whose roles end on %s leave duties to %s', (to, parties) => {
    const participants = [
      participant('RETA', 'retailer'),
      participant('RETB', { role: 'retailer', to }),
      participant('TSOA', { role: 'tso', to }),
    ];

    expect(new July({ participants }).case.members.sort()).toEqual(parties);
  });
});
