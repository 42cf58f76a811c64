import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '../../../../rules/core/time/dates.ts';
import { aSite } from './support.ts';

/** The deadlines for which the workflow keeps a timer in each stage. */
const TIMED = {
  REQ: ['objection', 'DCTR', 'MPCTR', 'MDPCTR', 'confirmation'],
  OBJ: ['objection', 'objectionWithdrawal'],
  RSP: ['DCTR', 'MPCTR', 'MDPCTR'],
  CNF: ['confirmation'],
  PEN: ['transferRead'],
  COM: [],
  CAN: [],
};
const NEEDED = ['NETA DCTR', 'META MPCTR', 'DATA MDPCTR', 'RETB NRCTC'];

const move = fc.oneof(
  { weight: 10, arbitrary: fc.constantFrom(...NEEDED, 'DATA MeterRead') },
  { weight: 4, arbitrary: fc.constantFrom('RETA CTOBJ', 'NETA CTOBJ', 'RETA CTOBJW', 'NETA CTOBJW') },
  { weight: 1, arbitrary: fc.constantFrom('RETB NRCTW', 'RETC NRCTW', 'RETC CTOBJ', 'RETA NRCTC') },
);
const script = fc.array(fc.tuple(fc.constantFrom(0, 0, 1, 2, 6), move), { minLength: 15, maxLength: 35 });

test('whatever comes, and whenever, a transfer keeps its invariants', () => {
  const reached = new Set();
  const property = fc.property(fc.constantFrom('2018-03-29', '2018-04-20'), script, (proposedDate, moves) => {
    const site = aSite().notice({ proposedDate });
    const accepted = new Set();
    const objectors = new Set();
    let day = '2018-03-27';
    for (const [wait, message] of moves) {
      const was = site.case;
      day = addDays(day, wait);
      const before = site.on(day).case;
      const [sender, type] = message.split(' ');
      const faults = site.offer(...(type === 'MeterRead' ? site.reading(day) : [sender, type]));
      if (faults.length > 0) expect(site.case).toEqual(before);
      else {
        accepted.add(message);
        if (type === 'CTOBJ') objectors.add(sender);
        if (type === 'CTOBJW') objectors.delete(sender);
      }

      const { stage, open, deadlines, facts } = site.case;
      reached.add(stage);
      if (!was.open) expect(site.case).toEqual(was);
      if (open) expect(stage === 'OBJ').toBe(objectors.size > 0);
      const owed = deadlines.filter(({ settledAt }) => !settledAt);
      expect(owed.length > 0).toBe(open);
      expect(TIMED[stage]).toEqual(expect.arrayContaining(owed.map((each) => each.type)));
      expect(site.site.history.map(({ retailer }) => retailer)).toEqual(
        stage === 'COM' ? ['RETA', 'RETB'] : ['RETA'],
      );
      if (stage !== 'COM') continue;
      expect([...accepted]).toEqual(expect.arrayContaining([...NEEDED, 'DATA MeterRead']));
      expect([objectors.size, day > '2018-04-05', facts.transferDay >= proposedDate]).toEqual([
        0,
        true,
        true,
      ]);
    }
  });
  fc.assert(property, { seed: 2018, numRuns: 100 });
  expect([...reached].sort()).toEqual(Object.keys(TIMED).sort());
});
