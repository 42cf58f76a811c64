import fc from 'fast-check';
import { expect, test } from 'vitest';
import { auGas } from '../../../../client/au-gas/market.ts';
import { caseKindOf } from '../../../../client/core/cases/kinds.ts';
import { nzGas } from '../../../../client/nz-gas/market.ts';
import { ENWAVE_MESSAGES } from '../../../../rules/au-gas/enwave-transfer/inbound.ts';
import { caseAt, siteDecider } from '../../../../rules/au-gas/registry/decider.ts';
import { standingOn } from '../../../../rules/au-gas/registry/history.ts';
import { TRANSFER_MESSAGES } from '../../../../rules/au-gas/sawa-transfer/inbound.ts';
import { awaitedDeparted, departuresAt } from '../../../../rules/core/cases/departure.ts';
import { begin, receive } from '../../../../rules/core/changes.ts';
import { rolesIn } from '../../../../rules/core/reference/participants.ts';
import { rolesEnded } from '../../../../rules/core/reference/role-endings.ts';
import { addBusinessDays } from '../../../../rules/core/time/business-days.ts';
import { calendarOf } from '../../../../rules/core/time/calendar.ts';
import { addDays, instantOf } from '../../../../rules/core/time/dates.ts';
import { TIME_ZONES } from '../../../../schemas/core/time.ts';
import { BODIES } from '../../../au-gas/rules/enwave-transfer/support.ts';
import { closureOf } from '../../../support/rules/given.ts';
import { aMarket } from '../../../support/rules/market.ts';
import { anIcp } from '../../../support/rules/scenario.ts';
import { aTransferSite } from '../../../support/rules/transfers.ts';

const MARKETS = [nzGas, ...['wa', 'sa', 'vic'].map(auGas)];
const RUNS = { seed: 20270301, numRuns: 100 };
/** RETC and LAST never leave, so that someone can always ask for the site. */
const ROLES = { RETA: 'retailer', RETB: 'retailer', NETA: 'distributor', META: 'meterOwner' };

/** For each participant, the days until its role's last day, unless it stays. */
const endings = fc.record(
  Object.fromEntries(Object.keys(ROLES).map((code) => [code, fc.option(fc.nat(20), { freq: 3 })])),
);
const stepsOf = (...moves) =>
  fc.array(fc.record({ wait: fc.nat(3), move: fc.constantFrom(...moves) }), { minLength: 4, maxLength: 14 });

function rolesFrom(start, ends) {
  const lastDay = (code) => (Number.isInteger(ends[code]) ? addDays(start, ends[code]) : undefined);
  const participants = Object.entries({ ...ROLES, RETC: 'retailer', LAST: 'retailer' }).map(
    ([code, role]) => ({
      code,
      name: code,
      roles: [{ role, to: lastDay(code) }],
    }),
  );
  return { participants, hasLeft: (code, day) => day > (lastDay(code) ?? day) };
}

function expectEnded({ open, waitingOn, deadlines }) {
  expect([open, waitingOn, deadlines.filter(({ settledAt }) => !settledAt)]).toEqual([false, [], []]);
}

/** Expects a case to be stuck on each departed party that it waits on, and on none that remains. Says if it is. */
function expectStuckness(found, refData, day, hasLeft) {
  const market = MARKETS.find(({ id }) => id === found.market);
  const departed = awaitedDeparted(
    found,
    departuresAt([market], refData, instantOf(day, '12:00', TIME_ZONES[market.calendar])),
  );
  expect(departed).toEqual(expect.arrayContaining(found.waitingOn.filter((code) => hasLeft(code, day))));
  expect(departed.filter((code) => !hasLeft(code, day))).toEqual([]);
  return departed.length > 0;
}

test('whenever roles end, every open switch can be closed or answered, and its ICP switched again', () => {
  const stuckAt = new Set();
  const moves = ['GNT RETB', 'GNT RETA', 'GAN RETA', 'GTN RETA', 'GTN RETB', 'GNC RETB', 'GAC RETA'];
  const withdrawals = ['RETA', 'RETB'].flatMap((by) => [`GNW ${by}`, `GAW ${by} A`, `GAW ${by} R`]);
  const steps = stepsOf(...moves, ...moves, 'GNC RETB', 'GNC RETB', ...withdrawals);
  fc.assert(
    fc.property(endings, steps, (ends, taken) => {
      let day = '2027-03-01';
      const { participants, hasLeft } = rolesFrom(day, ends);
      const icp = anIcp({ refData: { participants } }).send('GNT', day);
      const mayBeSent = (type, by) =>
        !hasLeft(by, day) || caseKindOf(nzGas, 'nz-switch').operatorMaySend.includes(type);
      const copy = () => Object.create(icp);

      for (const { wait, move } of taken) {
        day = addDays(day, wait);
        const [type, by, responseCode] = move.split(' ');
        const switchDate = type === 'GNC' && icp.case.facts.switchDate;
        const changes = { by, ...(responseCode && { responseCode }), ...(switchDate && { switchDate }) };
        if (mayBeSent(type, by) && icp.waitUntil(day).rule(type, day, changes).ok)
          icp.send(type, day, changes);
        icp.waitUntil(day);

        const closing = copy();
        for (const found of icp.cases.filter(({ open }) => open)) {
          if (expectStuckness(found, icp.refData, day, hasLeft)) stuckAt.add(found.stage);
          closing.record = closing.given.when(closureOf(found.id, icp.now)).thenAccepted().state;
          expectEnded(closing.cases.find(({ id }) => id === found.id));
        }
        expect(closing.refusal('GNT', day, { by: 'RETC' })).toEqual([]);

        // The latest switch can also be ended by its own messages.
        const answering = copy();
        const { open, stage, parties } = icp.case;
        if (open && stage !== 'withdrawalRequested') answering.send('GNW', day, { by: parties.newRetailer });
        if (!open) continue;
        const owedBy = answering.case.deadlines.findLast((each) => each.type === 'GAW').owedBy;
        expect([mayBeSent('GNW', parties.newRetailer), mayBeSent('GAW', owedBy)]).toEqual([true, true]);
        expectEnded(answering.send('GAW', day, { by: owedBy, responseCode: 'A' }).case);
      }
    }),
    RUNS,
  );
  expect([...stuckAt].sort()).toEqual([
    'accepted',
    'renegotiationRequested',
    'requested',
    'withdrawalRejected',
    'withdrawalRequested',
  ]);
});

/** Each move gives its sender, its message and the body. */
function sawaMoves(site, day) {
  const { requestId, objections = [] } = site.transfer() ?? {};
  const objection = { requestId, role: 'NO', objectionCode: 'DECLINED' };
  const proposedDate = addBusinessDays(calendarOf(site.record().region, site.refData), day, 5);
  const ask = (sender) => [
    sender,
    TRANSFER_MESSAGES.requests,
    { ...site.named, changeReason: '0001', proposedDate },
  ];
  return {
    ask: ask('RETB'),
    askAnew: ask('RETC'),
    withdraw: ['RETB', TRANSFER_MESSAGES.withdrawals, { requestId }],
    object: ['NETA', TRANSFER_MESSAGES.objections, objection],
    relent: [
      'NETA',
      TRANSFER_MESSAGES['objection-withdrawals'],
      { ...objection, objectionId: objections.at(-1)?.id ?? '1' },
    ],
  };
}

function enwaveMoves(site, day) {
  const move = (sender, step, more = {}) => {
    const message = ENWAVE_MESSAGES[step];
    return [sender, message, { ...site.named, ...BODIES[message.type], ...more }];
  };
  const proposedDate = addBusinessDays(calendarOf('vic', site.refData), day, 6);
  return {
    ask: move('RETB', 'notices', { proposedDate }),
    askAnew: move('RETC', 'notices', { proposedDate }),
    withdraw: move('RETB', 'withdrawals'),
    object: move('RETA', 'objections'),
    relent: move('RETA', 'objection-withdrawals'),
    respond: move('NETA', 'distributor-responses'),
    meter: move('META', 'metering-responses'),
    data: move('META', 'data-responses'),
    confirm: move('RETB', 'confirmations', { transferDate: site.record().cases.at(-1)?.proposedDate }),
  };
}

const COMMON = ['ask', 'withdraw', 'object', 'relent', 'read'];

test.each([
  ['wa', 'sawa-transfer', sawaMoves, COMMON, ['OBJ', 'PEN', 'REQ']],
  ['sa', 'sawa-transfer', sawaMoves, COMMON, ['OBJ', 'PEN', 'REQ']],
  [
    'vic',
    'enwave-transfer',
    enwaveMoves,
    [...COMMON, 'respond', 'respond', 'respond', 'confirm'],
    ['CNF', 'OBJ', 'PEN', 'REQ', 'RSP'],
  ],
])(
  'whenever roles end in %s, every open transfer can be closed, and its MIRN asked for again',
  (region, kind, movesAt, names, stages) => {
    const stuckAt = new Set();
    fc.assert(
      fc.property(endings, stepsOf(...names), (ends, taken) => {
        let day = '2027-07-06';
        const { participants, hasLeft } = rolesFrom(day, ends);
        const site = aTransferSite({ region, lists: { participants }, meterOwner: 'META' });
        function make(name) {
          if (name === 'read') return site.read(day);
          const [sender, message, body] = movesAt(site, day)[name];
          const byOperator = hasLeft(sender, day);
          if (byOperator && !caseKindOf(auGas(region), kind).operatorMaySend.includes(message.type))
            return undefined;
          return site.send(sender, message, body, { region, byOperator });
        }
        expect(make('ask')).toEqual([]);

        for (const { wait, move } of taken) {
          day = addDays(day, wait);
          site.at(day);
          for (const name of move === 'respond' ? ['respond', 'meter', 'data'] : [move]) make(name);
          const found = site.case();
          const { retailer, retailerSince } = site.on(day);
          expect(hasLeft(retailer, retailerSince)).toBe(false);
          if (!found.open) continue;
          if (expectStuckness(found, site.refData, day, hasLeft)) stuckAt.add(found.stage);

          const closed = receive(
            begin(siteDecider, site.record(), site.refData),
            closureOf(found.id, site.now(), { envelope: { region } }),
          );
          expectEnded(caseAt(closed.state, closed.state.cases.at(-1)));
          expect(standingOn(closed.state, day)).toEqual(site.on(day));
          const [sender, { type, schema }, body] = movesAt(site, day).askAnew;
          const asking = {
            ...closureOf(found.id, site.now(), { envelope: { region } }),
            id: 1001,
            sender,
            type,
            body: schema.parse(body),
          };
          expect(receive(closed, asking).verdicts.at(-1).faults).toEqual([]);
        }
      }),
      RUNS,
    );
    expect([...stuckAt].sort()).toEqual(stages);
  },
);

test.each([
  ['given a last day', {}, { roles: [{ role: 'retailer', to: '2027-03-31' }] }, ['2027-03-31']],
  ['ended in the past', {}, { roles: [{ role: 'retailer', to: '2027-01-31' }] }, ['2027-01-31']],
  ['ended with its participant', {}, { to: '2027-04-30' }, ['2027-04-30']],
  ['taken away', {}, { roles: ['viewer'] }, [null]],
  ['ended sooner', { to: '2027-06-30' }, { to: '2027-03-31' }, ['2027-03-31']],
  ['ended later', { to: '2027-03-31' }, { to: '2027-06-30' }, []],
  ['over already', { to: '2027-01-31' }, { to: '2026-12-31' }, []],
  [
    'split with no gap',
    {},
    {
      roles: [
        { role: 'retailer', to: '2027-03-31' },
        { role: 'retailer', from: '2027-04-01' },
      ],
    },
    [],
  ],
  ['left as it was', {}, { name: 'A new name' }, []],
])('on 1 March, the last days reported for a role that is %s', (_, before, after, lastDays) => {
  const marketWith = (fields) =>
    aMarket({ participants: [{ code: 'RETA', name: 'A', roles: ['retailer'], ...fields }] });
  expect(
    rolesEnded(rolesIn(nzGas), marketWith(before), marketWith(after), '2027-03-01').map(
      ({ lastDay }) => lastDay,
    ),
  ).toEqual(lastDays);
});
