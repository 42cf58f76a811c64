import { isDeepStrictEqual } from 'node:util';
import { scaled } from '../../../../schemas/core/decimals.ts';
import type { ReferenceData } from '../../../../schemas/core/reference.ts';
import type { IsoDate, Month } from '../../../../schemas/core/time.ts';
import type { AnnualFactor } from '../../../../schemas/nz-gas/allocation/reference.ts';
import type { GateTotal } from '../../../../schemas/nz-gas/allocation/results.ts';
import { sortedGroups } from '../../../core/lists.ts';
import { ratio, sumOf } from '../../../core/quantities.ts';
import { monthsTo } from '../../../core/time/months.ts';
import { thresholdsIn } from '../setting.ts';
import { UNITY } from './factors.ts';

/** The gas year that starts in the October of a month's year, and the months that its factors come from. */
export function gasYearOf(month: Month): { from: IsoDate; to: IsoDate; basis: Month[] } {
  const year = Number(month.slice(0, 4));
  return { from: `${year}-10-01`, to: `${year + 1}-09-30`, basis: monthsTo(`${year}-02`, 12) };
}

/**
 * GAP010 and GAP020, from each gate's latest runs of the 12 months to February. Gives the factors
 * that are new or have changed. One that was entered for that gas year is the industry body's, and stays.
 */
export function determineAnnualFactors(
  refData: ReferenceData,
  month: Month,
  basis: GateTotal[],
): AnnualFactor[] {
  const { from, to } = gasYearOf(month);
  const { g1mTouProportion, g1mMufgBand } = thresholdsIn(refData, from.slice(0, 7));
  const band = scaled(g1mMufgBand, 6);

  return sortedGroups(basis, ({ gasGate }) => [gasGate]).flatMap((months) => {
    const { gasGate } = months[0];
    const standing = refData.annualFactors.find((each) => each.gasGate === gasGate && each.from === from);
    if (standing && (!standing.calculated || standing.entered || standing.assessment === 'Y')) return [];

    const [consumed, timeOfUse] = [sumOf(months, 'consumed'), sumOf(months, 'timeOfUse')];
    const aufg = consumed === 0n ? ratio(1n, 1n, 4) : ratio(sumOf(months, 'injection'), consumed, 4);
    const touProportion = ratio(timeOfUse, consumed || 1n, 4);
    const swings = months.map(({ mufg }) => scaled(mufg, 6) - UNITY);
    const volatileMonths = swings.filter((swing) => swing >= band || swing <= -band).length;
    const mostlyTou = consumed !== 0n && timeOfUse * 10_000n >= scaled(g1mTouProportion, 4) * consumed;
    const g1m = mostlyTou && volatileMonths > 0;

    const calculated = { touProportion, volatileMonths };
    if (standing?.aufg === aufg && standing.g1m === g1m && isDeepStrictEqual(standing.calculated, calculated))
      return [];
    const assessment = standing && standing.aufg !== aufg ? 'C' : standing?.assessment;
    return [{ gasGate, from, to, aufg, g1m, assessment, calculated }];
  });
}
