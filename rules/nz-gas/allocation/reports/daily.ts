import { toGj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import { groupBy } from '../../../core/lists.ts';
import { writtenFactors } from '../calculation/factors.ts';
import type { ShareKey } from '../calculation/shares.ts';
import { gateOn } from '../setting.ts';
import type { RecordIn } from './draft.ts';
import { mark, type Run } from './run.ts';

export type Wanted = (share: Omit<ShareKey, 'contract'>, gasGate: string, index: number) => boolean;

/** The rows of GAR180 and GAR180b. */
export function* dailyAllocation(run: Run, wanted: Wanted): Generator<RecordIn<'GAR180'>> {
  const { period, letter: stage, month } = run;
  for (const { gate, shares, injected, factors } of month.gates) {
    const { code: gasGate } = gate;
    const days = month.setting.days.map((day, index) => {
      const { aufg, mufg, g1mMufg } = writtenFactors(factors, index);
      const { network } = gateOn(month.setting, gasGate, index) ?? gate;
      return { day, network, aufg, mufg: g1mMufg ?? mufg, injection: toGj(injected[index] ?? 0n) };
    });
    for (const share of shares) {
      const { retailer, group, contract } = share;
      for (const [index, { day, network, aufg, mufg, injection }] of days.entries()) {
        const mj = share.allocated[index];
        if (mj === undefined || !wanted(share, gasGate, index)) continue;
        yield {
          period,
          stage,
          retailer,
          gasGate,
          network,
          injection,
          aufg,
          mufg,
          group,
          contract,
          day,
          allocated: toGj(mj),
        };
      }
    }
  }
}

/** The rows of GAR190. The allocation agent's own estimates are among them, with no file. */
export function* dailySubmissions({ period, letter: stage, month }: Run): Generator<RecordIn<'GAR190'>> {
  for (const { gate, shares } of month.gates) {
    for (const { retailer, group, contract, figures } of shares.filter((share) => share.group <= '3')) {
      const byIcp = groupBy(
        figures.flatMap((ofDay) => ofDay ?? []),
        ({ icp }) => icp ?? '',
      );
      for (const icp of [...byIcp.keys()].sort()) {
        for (const { gasGate: submittedGate, day, mj, estimated, origin } of byIcp.get(icp) ?? []) {
          yield {
            period,
            stage,
            retailer,
            submittedGate,
            gasGate: gate.code,
            network: (gateOn(month.setting, gate.code, day - 1) ?? gate).network,
            group,
            contract,
            icp,
            day: month.setting.days[day - 1] ?? '',
            consumed: toGj(mj),
            estimate: mark(estimated),
            fileName: origin.kind === 'submitted' ? origin.name : undefined,
          };
        }
      }
    }
  }
}
