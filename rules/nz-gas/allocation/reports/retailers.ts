import { toGj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import type { GroupTotal } from '../../../../schemas/nz-gas/allocation/results.ts';
import { distinct } from '../../../core/lists.ts';
import { percentOf } from '../../../core/quantities.ts';
import { floored, isEstimatedOn } from '../calculation/gate.ts';
import { totalBy } from '../calculation/totals.ts';
import { gateOn, retailersAt } from '../setting.ts';
import { distributors, oneEach, ownRows, type Reader, retailers } from './audiences.ts';
import { type Draft, draft, type RecordIn } from './draft.ts';
import { mark, type Run } from './run.ts';

/** GAR010 to GAR040, for each retailer and for the distributors that it has consented to. */
export function retailerReports(run: Run): Draft[] {
  const byRow = ({ retailer, gasGate, group }: GroupTotal): string[] => [retailer, gasGate, group];
  const month = totalBy(run.groups, byRow);
  const year = totalBy([...run.earlier.yearByGroup, ...run.groups], byRow);
  const current = retailers(
    run,
    month.map(({ retailer }) => retailer),
  );
  const readers = oneEach([
    ...distinct(year.map(({ retailer }) => retailer))
      .filter((code) => current.includes(code))
      .map(ownRows),
    ...distributors(run),
  ]);
  return readers.flatMap((reader) => [
    draft(run, 'GAR010', reader, () => daily(run, reader)),
    draft(run, 'GAR020', reader, () => summed(run, reader, month)),
    draft(run, 'GAR030', reader, () => summed(run, reader, year)),
    draft(run, 'GAR040', reader, () => residualProfiles(run, reader)),
  ]);
}

function* daily({ period, letter: stage, month }: Run, reader: Reader): Generator<RecordIn<'GAR010'>> {
  for (const allocation of month.gates) {
    const { code: gasGate } = allocation.gate;
    const days = month.setting.days.map((day, index) => ({
      day,
      network: (gateOn(month.setting, gasGate, index) ?? allocation.gate).network,
    }));
    const networks = distinct(days.map(({ network }) => network));
    for (const share of allocation.shares) {
      const { retailer, group, contract } = share;
      const seen = networks.filter((network) => reader.sees(retailer, { network }));
      if (seen.length === 0) continue;
      for (const [index, { day, network }] of days.entries()) {
        const mj = share.allocated[index];
        if (mj === undefined || !seen.includes(network)) continue;
        const ufg = toGj(mj - (share.consumed[index] ?? 0n));
        const estimate = mark(isEstimatedOn(allocation, share, index));
        yield {
          period,
          stage,
          retailer,
          gasGate,
          network,
          group,
          contract,
          day,
          allocated: toGj(mj),
          ufg,
          estimate,
        };
      }
    }
  }
}

function summed({ period, letter: stage }: Run, reader: Reader, totals: GroupTotal[]): RecordIn<'GAR020'>[] {
  return totals
    .filter((total) => reader.sees(total.retailer, total))
    .map(({ retailer, gasGate, network, group, allocated, consumed, estimated }) => ({
      period,
      stage,
      retailer,
      gasGate,
      network,
      group,
      allocated: toGj(allocated),
      ufg: toGj(allocated - consumed),
      estimate: mark(estimated),
    }));
}

function* residualProfiles(
  { period, letter: stage, month }: Run,
  reader: Reader,
): Generator<RecordIn<'GAR040'>> {
  for (const { gate, residual, factors } of month.gates) {
    const trading = retailersAt(month.setting, gate.code);
    for (const [index, day] of month.setting.days.entries()) {
      const { network } = gateOn(month.setting, gate.code, index) ?? gate;
      if (!trading.some((retailer) => reader.sees(retailer, { network }))) continue;
      const mj = floored(residual[index] ?? 0n);
      const percent = percentOf(mj, factors.injection, 4);
      yield { period, stage, gasGate: gate.code, network, day, residual: toGj(mj), percent };
    }
  }
}
