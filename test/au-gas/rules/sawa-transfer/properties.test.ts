import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '../../../support/asexml.ts';
import { plusDays } from '../../../support/rules/clock.ts';
import { aTransferSite } from '../../../support/rules/transfers.ts';

/** The WA state table, as the incoming user is told of it. */
const NEXT = {
  REQ: ['OBJ', 'PEN', 'CAN'],
  OBJ: ['OBJ', 'REQ', 'CAN'],
  PEN: ['COM', 'CAN'],
  COM: [],
  CAN: [],
};

const ACTS = {
  request: (site, today) => site.request(plusDays(today, 9)),
  moveIn: (site, today) => site.moveIn(today),
  correct: (site) => site.correct(site.transfer().transferDay ?? undefined),
  object: (site) => site.object(),
  withdrawObjection: (site) => site.transfer().objections.length > 0 && site.withdrawObjection(),
  withdraw: (site) => site.withdraw(site.transfer().incoming),
  actual: (site, today) => site.read(today),
  estimate: (site, today) => site.read(today, 'E'),
};
const runs = fc.tuple(
  fc.constantFrom('Basic', 'Interval'),
  fc.array(fc.tuple(fc.constantFrom(1, 7, 24, 60, 200), fc.constantFrom(...Object.keys(ACTS))), {
    maxLength: 14,
    size: 'max',
  }),
);

/** With `hourly`, timers fire all along. Without, they are acted on only when a message arrives. */
function play([meterType, steps], hourly = false) {
  const site = aTransferSite({ meterType });
  site.request();
  for (const [hours, act] of steps) {
    for (let left = hours; left > 0; left -= hourly ? 1 : hours)
      site.at(new Date(site.now().getTime() + (hourly ? 1 : hours) * 3_600_000).toISOString());
    ACTS[act](site, new Date(site.now().getTime() + 8 * 3_600_000).toISOString().slice(0, 10));
  }
  return site.at('2029-01-01');
}

test('whatever is sent, every transfer follows the table to an end, and the retailers never learn of each other', () => {
  const seen = new Set();
  const property = fc.property(runs, (run) => {
    const site = play(run);
    const mail = site.mail();
    const { cases, history } = site.record();
    for (const { caseId, incoming, stage, deadlines } of cases) {
      const told = mail.filter((each) => each.caseId === caseId && each.recipient === incoming);
      const stages = ['REQ', ...told.flatMap(({ content }) => textOf(content, 'ChangeStatusCode') ?? [])];
      for (const [index, next] of stages.slice(1).entries()) {
        expect(NEXT[stages[index]]).toContain(next);
        seen.add(`${stages[index]} ${next}`);
      }
      expect([stages.at(-1), NEXT[stage], deadlines.filter(({ settledAt }) => !settledAt)]).toEqual([
        stage,
        [],
        [],
      ]);
    }
    const completed = cases.filter(({ stage }) => stage === 'COM').map(({ incoming }) => incoming);
    expect(history.map(({ retailer }) => retailer)).toEqual(['RETA', ...completed]);
    expect(site.on('2029-01-01').retailer).toBe(completed.at(-1) ?? 'RETA');
    const other = { RETA: 'RETB', RETB: 'RETA' };
    expect(
      mail.filter(({ recipient, content }) => other[recipient] && content.includes(other[recipient])),
    ).toEqual([]);
  });
  fc.assert(property, { seed: 6, numRuns: 200 });
  expect(seen.size).toBe(Object.values(NEXT).flat().length);
});

test('the outcome does not depend on how late the timers fire', () => {
  const property = fc.property(runs, (run) => {
    expect(play(run, true).record()).toEqual(play(run).record());
  });
  fc.assert(property, { seed: 6, numRuns: 25 });
});
