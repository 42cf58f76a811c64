import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plusDays } from '../../../support/rules/clock.ts';
import { aMove, usualSender } from '../../../support/rules/messages.ts';
import { anIcp, completed, requested } from '../../../support/rules/scenario.ts';

const GIVEN = {
  GNT: anIcp,
  GAN: requested,
  GTN: requested,
  GNW: requested,
  GAW: () => requested().send('GNW', '2027-03-02'),
  GNC: completed,
  GAC: () => completed().send('GNC', '2027-03-02'),
};
const TYPES = Object.keys(GIVEN);

describe.each(TYPES)('a %s', (type) => {
  test('is refused for an ICP that is not in the register', () => {
    const icp = anIcp();
    icp.record.history = [];

    expect(icp.refusal(type, '2027-03-03')).toEqual(['202 icp']);
  });

  test('may name its sender as the retailer, and nobody else', () => {
    expect(GIVEN[type]().refusal(type, '2027-03-03', { retailer: usualSender(type) })).toEqual([]);
    expect(GIVEN[type]().refusal(type, '2027-03-03', { retailer: 'RETC' })).toEqual(['123 retailer']);
  });
});

describe('any sequence of messages', () => {
  const RETAILERS = ['RETA', 'RETB', 'RETC'];
  const aTurn = fc.record({
    type: fc.constantFrom(...TYPES),
    by: fc.constantFrom(...RETAILERS),
    wait: fc.constantFrom(0, 0, 0, 0, 1, 4),
    yes: fc.boolean(),
  });

  /** Who may send what, from the specification's sequences. It ignores dates and deadlines. */
  function allows(switches, { type, by }) {
    const last = switches.at(-1);
    const standing = switches.findLast(({ step }) => step === 'GTN');
    const running = last?.step === 'GNT' || last?.step === 'GAN';
    const free = !running && !last?.asker;
    const isParty = by === last?.from || by === last?.to;
    const mustAnswerFirst = by === last?.from && last.step === 'GNT' && last.rebuffed;
    return Boolean(
      {
        GNT: free && by !== (standing?.to ?? 'RETA'),
        GAN: last?.step === 'GNT' && !last.asker && by === last.from,
        GTN: running && !last.asker && by === last.from,
        GNW: isParty && last.step !== 'gone' && !last.asker && !mustAnswerFirst,
        GAW: isParty && last.asker && last.asker !== by,
        GNC: free && by === standing?.to && !standing.disputed,
        GAC: switches.some(({ disputed, from }) => disputed && from === by),
      }[type],
    );
  }

  function follow(switches, { type, by, yes }, switchDate) {
    const last = switches.at(-1);
    const standing = switches.findLast(({ step }) => step === 'GTN');
    if (type === 'GNT') switches.push({ from: standing?.to ?? 'RETA', to: by, step: type });
    if (type === 'GAN') last.step = type;
    if (type === 'GTN') Object.assign(last, { step: type, switchDate });
    if (type === 'GNW') last.asker = by;
    if (type === 'GAW')
      Object.assign(last, { asker: null }, yes ? { step: 'gone', disputed: false } : { rebuffed: true });
    if (type === 'GNC') standing.disputed = true;
    if (type === 'GAC') switches.findLast(({ disputed, from }) => disputed && from === by).disputed = false;
  }

  /** Content that is right in itself, so that only the state of the ICP can refuse it. */
  function contentOf(switches, { type, by, yes }, today) {
    const lastDate = switches.findLast(({ step }) => step === 'GTN')?.switchDate ?? '2027-02-01';
    const dayAfter = plusDays(lastDate, 1);
    const content = {
      GNT: yes && dayAfter <= today ? aMove(dayAfter) : {},
      GAN: { expectedSwitchDate: plusDays(today, 1) },
      GTN: { switchDate: switches.at(-1)?.moveDate ?? today },
      GAW: { responseCode: yes ? 'A' : 'R' },
      GNC: { switchDate: lastDate },
    };
    return { by, ...content[type] };
  }

  function expectSound(icp, switches, today) {
    const standing = switches.filter(({ step }) => step === 'GTN');
    const holderOn = (date) => standing.findLast(({ switchDate }) => switchDate <= date)?.to ?? 'RETA';
    const dates = [today, ...switches.flatMap(({ switchDate }) => switchDate ?? [])];
    expect(dates.map((date) => icp.stateOn(date).retailer)).toEqual(dates.map(holderOn));

    const unfinished = icp.record.switches.filter(({ progress }) =>
      ['requested', 'accepted'].includes(progress),
    );
    expect(unfinished.length).toBeLessThanOrEqual(1);

    for (const { open, stall, waitingOn, deadlines } of icp.cases) {
      const owed = deadlines.filter(({ settledAt, suspended }) => !settledAt && !suspended);
      expect(owed.length > 0).toBe(open && stall === null);
      expect(waitingOn.length > 0).toBe(open);
      expect(owed.filter(({ status, dueAt }) => (status === 'breached') !== dueAt <= icp.now)).toEqual([]);
    }
  }

  test('is ruled on as a model of the protocol says, and keeps the record sound', () => {
    const stagesSeen = new Set();
    const property = fc.property(fc.array(aTurn, { minLength: 150, maxLength: 150 }), (turns) => {
      const [icp, switches] = [anIcp(), []];
      let today = '2027-03-01';
      for (const turn of turns) {
        today = plusDays(today, turn.wait);
        const content = contentOf(switches, turn, today);
        const before = JSON.stringify(icp.waitUntil(today).record);

        const { ok } = icp.rule(turn.type, today, content);

        expect(ok).toBe(allows(switches, turn));
        expect(JSON.stringify(icp.record)).toBe(before);
        if (!ok) continue;
        icp.send(turn.type, today, content);
        follow(switches, turn, content.switchDate);
        if (turn.type === 'GNT') switches.at(-1).moveDate = content.requestedSwitchDate;
        expectSound(icp, switches, today);
        stagesSeen.add(icp.case.stage);
      }
    });

    fc.assert(property, { seed: 3, numRuns: 30 });
    expect(stagesSeen.size).toBe(7);
  });
});
