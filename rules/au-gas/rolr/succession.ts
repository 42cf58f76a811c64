import type { StandingData } from '../../../schemas/au-gas/registry/site.ts';
import type { Holding, Succession, Terms } from '../../../schemas/au-gas/rolr/event.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { isSuspended, zoneOn } from '../registry/participants.ts';
import { rolesInRegion } from '../roles.ts';

/** A retailer of last resort must be an active retailer on the transfer day, and not the one that failed. */
export function canSucceed(
  { region, failed, transferDay }: Terms,
  code: string,
  refData: ReferenceData,
): boolean {
  return (
    code !== failed &&
    rolesInRegion(region).holdsRole(refData, code, 'retailer', transferDay) &&
    !isSuspended({ refData, region }, code, transferDay)
  );
}

export function successionOf(terms: Terms, refData: ReferenceData): Succession {
  const { region, transferDay, designated } = terms;
  // WA cl 104(4)(c)(iii)
  const smallUseOnly = region === 'wa';
  if (designated && canSucceed(terms, designated, refData))
    return { smallUseOnly, byZone: {}, otherwise: designated };
  const zones = refData.gasZones.flatMap(({ code }) => {
    const lastResort = zoneOn({ refData, region }, code, transferDay)?.lastResort;
    return lastResort && canSucceed(terms, lastResort, refData) ? [[code, lastResort]] : [];
  });
  return { smallUseOnly, byZone: Object.fromEntries(zones), otherwise: null };
}

type Supply = Pick<StandingData, 'gasZone' | 'smallUse'>;

export function isCovered({ smallUseOnly }: Succession, { smallUse }: Supply): boolean {
  return smallUse || !smallUseOnly;
}

/** Null if the MIRN stays where it is. */
export function successorOf(succession: Succession, supply: Supply): string | null {
  return isCovered(succession, supply) ? (succession.byZone[supply.gasZone] ?? succession.otherwise) : null;
}

export function totalOf(holdings: Pick<Holding, 'count'>[]): number {
  return holdings.reduce((sum, { count }) => sum + count, 0);
}
