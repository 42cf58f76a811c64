import { bytesOf } from '../../../../../rules/core/runs/drafts.ts';
import { allocateMonth } from '../../../../../rules/nz-gas/allocation/calculation/month.ts';
import { runOf } from '../../../../../rules/nz-gas/allocation/reports/run.ts';
import { NOTHING_EARLIER } from '../../../../../schemas/nz-gas/allocation/results.ts';
import { nz } from '../../../../support/rules/clock.ts';
import { successOf } from '../../../../support/rules/faults.ts';
import { readFile } from './files.ts';
import { aMarket, trades } from './market.ts';

/** Files in order of receipt, named `file-1` onwards. */
export function accepted(files) {
  return files.map((content, index) => {
    const { submission, faults = submission.faults } = readFile(content);
    if (faults.length > 0) throw new Error(`Refused: ${JSON.stringify(faults)}`);
    return { ...submission, name: `file-${index + 1}`, messageId: index + 1 };
  });
}

/** Allocates July 2025. Unless `trading` is given, retailers trade wherever they submit in either month. */
export function attempt(files, { lastMonth = [], period = '2025-07', registerTrading = [], ...lists } = {}) {
  const [submissions, previousSubmissions] = [accepted(files), accepted(lastMonth)];
  const trading = [...submissions, ...previousSubmissions].flatMap(({ retailer, series }) =>
    retailer ? series.map(({ gasGate }) => trades(retailer, gasGate)) : [],
  );
  const refData = aMarket({ trading, ...lists });
  return allocateMonth({
    period,
    refData,
    registerTrading,
    submissions,
    previous: null,
    previousSubmissions,
  });
}

export const allocate = (files, setting) => successOf(attempt(files, setting));

const inGj = (mj) => Number(mj) / 1000;

export const gateIn = (month, code) => month.gates.find(({ gate }) => gate.code === (code ?? gate.code));

/** A day's gigajoules by `retailer group contract`, at the first gate unless another is named. */
export function allocatedOn(month, day, code) {
  const there = gateIn(month, code).shares.filter(({ allocated }) => allocated[day - 1] !== undefined);
  return Object.fromEntries(
    there.map(({ retailer, group, contract, allocated }) => [
      `${retailer} ${group} ${contract}`,
      inGj(allocated[day - 1]),
    ]),
  );
}

export const injectedOn = (month, day, code) => inGj(gateIn(month, code).injected[day - 1]);

/** The month's consumption, submitted or estimated, by `retailer group`. */
export function consumedAt(month, code) {
  const totals = {};
  for (const { retailer, group, mj } of gateIn(month, code).consumption) {
    totals[`${retailer} ${group}`] = (totals[`${retailer} ${group}`] ?? 0n) + mj;
  }
  return Object.fromEntries(Object.entries(totals).map(([key, mj]) => [key, inGj(mj)]));
}

export function aRun(month, { earlier = {}, ...facts } = {}) {
  const usual = { stage: 'initial', replaces: null, at: nz('2025-08-07 11:55') };
  return runOf(month, { ...usual, earlier: { ...NOTHING_EARLIER, ...earlier }, ...facts });
}

/** A report's lines, the header first. */
export const linesOf = (report) => bytesOf(report).toString().split('\r\n').slice(0, -1);
