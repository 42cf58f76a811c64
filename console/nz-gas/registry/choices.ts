import type { Role } from '../../../schemas/core/participants.ts';
import { NO_OWNER } from '../../../schemas/nz-gas/registry/codes.ts';
import { STANDARD_PROFILES } from '../../../schemas/nz-gas/registry/reference.ts';
import { UNDISCLOSED } from '../../../schemas/nz-gas/static/owned-codes.ts';
import { type StaticList, tablePath } from '../../../schemas/nz-gas/static/tables.ts';
import { useItems } from '../../core/api/queries.ts';
import { withQuery } from '../../core/api/request.ts';
import { useNames, useViewer } from '../../core/api/session.ts';
import { optionsOf } from '../../core/ui/options.ts';

type Codes = Record<string, string>;

/** What each parameter may be, by its key. One with no list is typed in. */
export type Choices = Record<string, Codes | undefined>;

function useCodes(
  list: StaticList,
  query: Record<string, string> | false,
  besides?: Codes,
): Codes | undefined {
  const items = useItems<{ code: string; name?: string; description?: string }>(
    query ? withQuery(tablePath(list), query) : null,
  );
  const named = items.map(({ code, name, description = name }) => [
    code,
    description && description !== code ? `${code} · ${description}` : code,
  ]);
  return items.length > 0 ? { ...besides, ...Object.fromEntries(named) } : undefined;
}

function useEquipmentOwners(role: Role): Codes {
  return { [NO_OWNER]: 'None is installed', ...useNames('meterOwner', role) };
}

/** The static tables, as far as the viewer's roles need them. */
export function useChoices(): Choices {
  const { is, actingFor: owner } = useViewer();
  const ofNetwork = is('distributor') && { owner };
  const ofMeters = is('meterOwner') && { owner };
  const undisclosed = { [UNDISCLOSED]: `${UNDISCLOSED} · Disclosed on application` };
  const profiles = optionsOf(STANDARD_PROFILES);
  return {
    gasGate: useCodes('gasGates', ofNetwork),
    loadSheddingCategory: useCodes('staticCodes', ofNetwork && { type: 'loadSheddingCategory' }),
    region: useCodes('staticCodes', ofNetwork && { type: 'region' }),
    networkPriceCategory: useCodes('networkPriceCodes', ofNetwork, undisclosed),
    lossFactorCode: useCodes('lossFactorCodes', ofNetwork),
    expectedRetailer: useNames('retailer'),
    profileCode: useCodes('profiles', is('retailer') && { owner }, profiles) ?? profiles,
    meterOwner: useNames('meterOwner'),
    newDistributor: useNames('distributor'),
    meterLocationCode: useCodes('meterLocations', ofMeters && {}),
    meteringPriceCategory: useCodes('meteringPriceCodes', ofMeters, undisclosed),
    loggerOwner: useEquipmentOwners('loggerOwner'),
    correctorOwner: useEquipmentOwners('correctorOwner'),
    telemetryOwner: useEquipmentOwners('telemetryOwner'),
    advancedMeterOwner: useEquipmentOwners('advancedMeterOwner'),
  };
}
