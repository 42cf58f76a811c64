import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anOrder, july } from './desk.ts';

const MOVES = {
  acknowledge: (desk) => desk.acknowledge('1'),
  initial: (desk) => desk.respond('Initial'),
  reject: (desk) => desk.reject('3608'),
  cancel: (desk) => desk.cancel(),
  refuse: (desk) => desk.reject('3675'),
  confirm: (desk) => desk.close('74-98'),
  complete: (desk) => desk.complete('21-78'),
  noAccess: (desk) => desk.fail('70-30'),
  cannot: (desk) => desk.fail('21-98'),
  stranger: (desk) => desk.complete('21-78', {}, 'NETB'),
};

/** B2B 4.2.2, apart from the rules: the stage, and whether a cancellation awaits its answer. */
function next([stage, cancelling], move) {
  if (stage !== 'sent' && stage !== 'accepted') return [stage, cancelling];
  const moves = {
    acknowledge: ['accepted', cancelling],
    initial: ['accepted', cancelling],
    reject: [stage === 'sent' ? 'rejected' : stage, false],
    cancel: [stage, true],
    refuse: [stage, false],
    confirm: [cancelling ? 'cancelled' : stage, false],
    complete: ['completed'],
    noAccess: ['noAccess'],
    cannot: ['notDone'],
  };
  return moves[move] ?? [stage, cancelling];
}

test('an order follows the protocol through any messages at any times', () => {
  const lists = {
    serviceLevels: [{ provider: 'NETA', response: { hours: 4 }, completion: { businessDays: 3 } }],
  };
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(MOVES)), fc.nat(60)), {
    minLength: 1,
    maxLength: 8,
  });

  const property = fc.property(fc.constantFrom('wa', 'sa'), steps, (region, moves) => {
    const desk = anOrder('DSD', { region, lists });
    let [model, now] = [['sent', false], july('6', region)];
    for (const [move, hours] of moves) {
      const settled = desk.request().deadlines.filter(({ settledAt }) => settledAt);
      now = new Date(now.getTime() + hours * 3_600_000);
      const found = MOVES[move](desk.at(now));
      model = next(model, move);

      const { stage, deadlines } = desk.request();
      expect(stage).toBe(model[0]);
      expect(desk.told()).toHaveLength(found.length > 0 ? 0 : 1);
      expect(desk.statuses().startsWith('Decommissioned')).toBe(stage === 'completed');
      expect(deadlines).toEqual(expect.arrayContaining(settled));
      expect(
        deadlines.filter(
          ({ status, suspended, dueAt }) => status === 'running' && !suspended && dueAt <= now,
        ),
      ).toEqual([]);
      if (stage !== 'sent' && stage !== 'accepted')
        expect(deadlines.filter(({ settledAt }) => !settledAt)).toEqual([]);
    }
  });
  fc.assert(property, { seed: 3675, numRuns: 150 });
});
