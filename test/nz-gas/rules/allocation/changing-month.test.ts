import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesOf } from '../../../../rules/core/runs/drafts.ts';
import { allocateMonth } from '../../../../rules/nz-gas/allocation/calculation/month.ts';
import { incidentsOfRun } from '../../../../rules/nz-gas/allocation/cycle/incidents.ts';
import { reportsOf } from '../../../../rules/nz-gas/allocation/reports/index.ts';
import { settingOf } from '../../../../rules/nz-gas/allocation/setting.ts';
import { checkSubmission } from '../../../../rules/nz-gas/allocation/submissions/check.ts';
import { crossCheck } from '../../../../rules/nz-gas/allocation/submissions/cross-check.ts';
import { successOf } from '../../../support/rules/faults.ts';
import {
  aChangingMonth,
  contractOn,
  DAYS,
  fileOf,
  GATES,
  listsOf,
  nameOf,
  stateOn,
  TSOS,
} from './support/changing-month.ts';
import { june, range } from './support/files.ts';
import { aMarket, gate, NDP } from './support/market.ts';
import { accepted, aRun } from './support/month.ts';

const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 60) };
const mjOf = (gj) => Math.round(Number(gj) * 1000);
const total = (values) => values.reduce((a, b) => a + b, 0);

const LAST_MONTH = accepted([
  ...GATES.map((code) => june.injection(code, 100)),
  june.monthly('RETA', ...GATES.map((code) => ({ gate: code, gj: 1000 }))),
  june.monthly('RETC', { gate: GATES[1], gj: 500 }),
  june.daily('RETB', { gj: 30 }),
]);

/** The files that are accepted, each with its warnings and with what it says of each day. */
function receive(month, lists) {
  const unchanged = { ...lists, gasGates: [gate(NDP, { type: 'ND' }), ...GATES.map((code) => gate(code))] };
  const setting = settingOf(aMarket(month.backdated ? unchanged : lists), '2025-07');
  const kept = [];
  for (const sent of month.sent) {
    const submission = { ...accepted([fileOf(sent, month)])[0], messageId: kept.length };
    const { faults, warnings } = checkSubmission(setting, submission, null);
    if (faults.length > 0) continue;
    const before = kept.map((each) => each.submission);
    warnings.push(...crossCheck(setting, before, submission, new Map()).warnings);
    const days = sent.kind === 'monthly' ? [0] : range(sent.span.from, sent.span.to);
    // A welded point's old name means nothing after the change.
    const named = days.filter((day) => nameOf(sent, month) !== 'WELD0000' || day < month.renamedOn);
    kept.push({ ...sent, submission, order: kept.length, days, named, warnings });
  }
  return kept;
}

const pointOf = (month, code, day) => {
  const state = stateOn(month, code, day);
  return state && (state.inPoint && stateOn(month, NDP, day) ? NDP : code);
};

/** The files whose figures make up a day's injection. Undefined if some of it has to be estimated. */
function injectionFiles(month, kept, code, day) {
  if (pointOf(month, code, day) !== code) return [];
  const latest = (at) =>
    kept.findLast((each) => each.kind === 'injection' && each.at === at && each.named.includes(day));
  const feeds = GATES.filter((each) => pointOf(month, each, day) === code);
  const parts = feeds.map((each) => stateOn(month, each, day).metered && latest(each));
  const whole = code === NDP && latest(NDP);
  if (whole && !(parts.length > 0 && parts.every((part) => part && part.order > whole.order))) return [whole];
  const isAlone = code === NDP && !month.gates.flat().some((each) => each.inUse && each.inPoint);
  return parts.every(Boolean) && !isAlone ? parts : undefined;
}

/** Whether a later file takes the place of one day of an earlier one. */
function replaces(month, later, earlier, day) {
  if (later.order <= earlier.order || later.kind !== earlier.kind || later.retailer !== earlier.retailer)
    return false;
  const isOtherLevel = (on) =>
    (later.at === NDP) !== (earlier.at === NDP) &&
    [later, earlier].every(({ at }) => pointOf(month, at, on) === NDP);
  if (later.kind === 'injection') {
    const isAlike = later.named.includes(day) || nameOf(later, month) === nameOf(earlier, month);
    return later.at === earlier.at && later.days.includes(day) && isAlike;
  }
  if (later.kind === 'daily') return later.icp === earlier.icp;
  return (
    later.at === earlier.at || (day ? later.days.includes(day) && isOtherLevel(day) : DAYS.some(isOtherLevel))
  );
}

function isSuperseded(month, kept, file, day) {
  if (kept.some((later) => replaces(month, later, file, day))) return true;
  const point = file.kind === 'injection' && file.named.includes(day) && pointOf(month, file.at, day);
  const counted = (point && injectionFiles(month, kept, point, day)) || [];
  return counted.length > 0 && counted.every(({ order }) => order > file.order);
}

const rowsOf = (report) =>
  bytesOf(report)
    .toString()
    .split('\r\n')
    .map((line) => line.split(','));

test('whatever changes on whichever day, the gas balances and every accepted figure is accounted for', () => {
  fc.assert(
    fc.property(aChangingMonth, (month) => {
      const lists = listsOf(month);
      const kept = receive(month, lists);
      fc.pre(kept.some(({ gj }) => gj > 0));
      const allocation = successOf(
        allocateMonth({
          period: '2025-07',
          refData: aMarket(lists),
          registerTrading: [],
          submissions: kept.map(({ submission }) => submission),
          previous: null,
          previousSubmissions: month.hasLastMonth ? LAST_MONTH : [],
        }),
      );
      const run = aRun(allocation);
      incidentsOfRun(run);
      const written = reportsOf(run).map((report) => ({ ...report, rows: rowsOf(report) }));
      const daily = written
        .filter(({ code }) => code === 'GAR010')
        .flatMap(({ rows }) => rows.filter(([type]) => type === 'DET'))
        .map((cells) => ({
          code: cells[4],
          day: Number(cells[8].slice(0, 2)),
          mj: mjOf(cells[9]),
          mark: cells[11],
        }));

      const byTso = { TSOA: 0, TSOB: 0 };
      for (const code of [...GATES, NDP]) {
        const { injected = [], shares = [] } = allocation.gates.find((each) => each.gate.code === code) ?? {};
        for (const day of DAYS) {
          const rows = daily.filter((row) => row.code === code && row.day === day);
          const files = injectionFiles(month, kept, code, day);
          const expected = files ? total(files.map(({ gj }) => mjOf(gj))) : Number(injected[day - 1]);
          expect(total(rows.map(({ mj }) => mj)), `${code} on day ${day}`).toBe(expected);
          if (!files) expect(rows.filter(({ mark }) => mark !== 'E')).toEqual([]);
          if (expected !== 0) byTso[stateOn(month, code, day).tso] += expected;
          for (const { retailer, contract, figures } of shares.filter((share) => share.contract !== 'GATE'))
            for (const { gasGate } of figures[day - 1] ?? [])
              expect(contract).toBe(contractOn(month, retailer, stateOn(month, gasGate, day).tso, day));
        }
      }
      for (const tso of TSOS) {
        const report = written.find(({ code, recipients }) => code === 'GAR130a' && recipients[0] === tso);
        expect(mjOf(report?.rows.find(([first]) => first === 'Total')[4] ?? 0), tso).toBe(byTso[tso]);
      }

      const figures = allocation.gates.flatMap(({ injection, consumption }) => [
        ...injection.flat(),
        ...consumption,
      ]);
      for (const file of kept.filter(({ gj }) => gj > 0)) {
        for (const day of file.days.filter((each) => !isSuperseded(month, kept, file, each))) {
          const used = figures.filter(
            (figure) => figure.origin.messageId === file.order && figure.day === day,
          );
          const listed = allocation.unused.some(
            ({ kind, messageId, days }) =>
              kind === 'unused' &&
              messageId === file.order &&
              days.some((date) => Number(date.slice(8)) === day),
          );
          const given = mjOf(file.gj) * (day ? 1 : 10);
          expect(total(used.map(({ mj }) => Number(mj))), `file ${file.order}, day ${day}`).toBe(
            listed ? 0 : given,
          );
          if (listed && !month.backdated)
            expect(file.warnings.map(({ code }) => code).join()).toMatch(/440|447|453/);
        }
      }
    }),
    settings,
  );
});
