import { scaled, unscaled } from '../../../../schemas/core/decimals.ts';
import type { ReferenceData } from '../../../../schemas/core/reference.ts';
import type { GasGate } from '../../../../schemas/nz-gas/registry/reference.ts';
import { sortedGroups } from '../../../core/lists.ts';
import { addDays, inForce, monthOf } from '../../../core/time/dates.ts';
import { nzTimeCell } from '../../time.ts';
import { gasYearOf } from '../calculation/annual-factors.ts';
import { allocatedGates, settingOf } from '../setting.ts';
import { exemptGates, PUBLIC } from './audiences.ts';
import { type Draft, draft, type Occasion, type RecordIn } from './draft.ts';

/** GAR090, for the gas year that starts in the October of the occasion's year. */
export function annualFactorReport(occasion: Occasion): Draft {
  const { refData } = occasion;
  const { from, to } = gasYearOf(occasion.period);
  const exempt = exemptGates(occasion);
  const records = allocatedGates(settingOf(refData, monthOf(from))).flatMap(
    ({ code: gasGate, network }): RecordIn<'GAR090'>[] => {
      const factor = inForce(
        refData.annualFactors.filter((each) => each.gasGate === gasGate),
        from,
      );
      if (!factor || exempt.has(gasGate)) return [];
      const { touProportion = '0.0000', volatileMonths = 0 } = factor.calculated ?? {};
      const aufg = unscaled(scaled(factor.aufg, 4), 4);
      const g1m = factor.g1m ? 'Y' : 'N';
      const { assessment } = factor;
      return [{ from, to, gasGate, network, aufg, assessment, g1m, touProportion, volatileMonths }];
    },
  );
  return draft({ ...occasion, period: monthOf(from) }, 'GAR090', PUBLIC, () => records);
}

/** The gas gates in one version of the reference data. */
interface GateVersion {
  gasGates: GasGate[];
  changedAt: Date;
  changedBy: string;
}

/** The rows of GAR140: every entry that there has been, with who made it and who replaced it. */
export function gateRegister(versions: GateVersion[]): RecordIn<'GAR140'>[] {
  const rows = new Map<string, RecordIn<'GAR140'>>();
  const replaced: RecordIn<'GAR140'>[] = [];
  for (const { gasGates, changedAt, changedBy } of versions) {
    const stamp = nzTimeCell(changedAt);
    const current = new Map(gasGates.map(gateRow).map((row) => [JSON.stringify(row), row]));
    for (const [key, row] of rows) {
      if (current.has(key)) continue;
      replaced.push({ ...row, deletedAt: stamp, deletedBy: changedBy });
      rows.delete(key);
    }
    for (const [key, row] of current)
      if (!rows.has(key)) rows.set(key, { ...row, inputAt: stamp, inputBy: changedBy });
  }
  return sortedGroups([...replaced, ...rows.values()], ({ code, from = '' }) => [code, from]).flat();
}

/** The rows of GAM020. */
export function profileRegister({ profiles }: ReferenceData): RecordIn<'GAM020'>[] {
  return sortedGroups(profiles, ({ code, from = '' }) => [code, from]).map(
    ([{ code, from, to, submitted, owner, retailers }]) => ({
      code,
      type: (['S', 'D'] as const).find((letter) => code.startsWith(letter)),
      approved: from,
      submitted,
      // The first day on which it can no longer be used.
      expires: to && addDays(to, 1),
      owner: owner ?? retailers[0],
    }),
  );
}

function gateRow(gate: GasGate): Omit<RecordIn<'GAR140'>, 'inputAt' | 'inputBy'> {
  const { code, name, network, tso, parent, notionalDeliveryPoint, noticeDate, from, to } = gate;
  const byMetering = { metered: 'GN', unmetered: 'UN', oversized: 'OS' } as const;
  const type = gate.type === 'GN' ? byMetering[gate.metering] : gate.type;
  return { code, name, type, network, tso, parent, notionalDeliveryPoint, noticeDate, from, to };
}
