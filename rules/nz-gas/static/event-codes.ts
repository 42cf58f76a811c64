import { type Fault, fault, quote } from '../../../schemas/core/faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { EQUIPMENT_OWNER_REMEDY, NO_OWNER } from '../../../schemas/nz-gas/registry/codes.ts';
import type { NewEvent } from '../../../schemas/nz-gas/registry/events.ts';
import type { OwnedCode, StaticCode } from '../../../schemas/nz-gas/registry/reference.ts';
import { EQUIPMENT_ROLES } from '../../../schemas/nz-gas/roles.ts';
import { STATIC_FAULTS } from '../../../schemas/nz-gas/static/faults.ts';
import { CODE_LISTS, CODE_TABLES, UNDISCLOSED } from '../../../schemas/nz-gas/static/owned-codes.ts';
import { groupBy } from '../../core/lists.ts';
import { holdsOn } from '../../core/time/dates.ts';
import { roleFaults } from '../registry/reference-checks.ts';
import { holdsRole } from '../roles.ts';
import { codeListOf, sameCode } from './code-lists.ts';

/** The parameters that take their codes from one of SD-020's lists. */
const LISTED: Record<string, StaticCode['type']> = {
  icpType: 'icpType',
  loadSheddingCategory: 'loadSheddingCategory',
  region: 'region',
  status: 'icpStatus',
  connectionStatus: 'connectionStatus',
  allocationGroup: 'allocationGroup',
};

/** The codes in an event that are not published for its date. A table in which nothing is published takes any. */
export function codeFaults(event: NewEvent, refData: ReferenceData): Fault[] {
  return [
    ...ownedFaults(event, refData),
    ...listedFaults(event, refData),
    ...equipmentFaults(event, refData),
  ];
}

const codeIn = ({ values }: NewEvent, key: string): string | undefined =>
  (values as Record<string, string | undefined>)[key];

function ownedFaults(event: NewEvent, refData: ReferenceData): Fault[] {
  const { owner, eventDate: on } = event;
  return CODE_LISTS.flatMap((list) => {
    const { parameter, priced } = CODE_TABLES[list];
    const code = codeIn(event, parameter);
    if (!code || (priced && code === UNDISCLOSED)) return [];
    const published = indexOf(refData[list]).get(owner);
    if (!published || published.get(code)?.some((entry) => holdsOn(entry, on))) return [];
    return [fault(STATIC_FAULTS.unpublishedCode, parameter, `${owner} has no ${quote(code)} on ${on}`)];
  });
}

function listedFaults(event: NewEvent, refData: ReferenceData): Fault[] {
  return Object.entries(LISTED).flatMap(([parameter, type]) => {
    const code = codeIn(event, parameter);
    if (!code || !refData.staticCodes.some((entry) => entry.type === type)) return [];
    const ranges = codeListOf(refData, type).filter((entry) => sameCode(entry.code, code));
    if (ranges.some((entry) => holdsOn(entry, event.eventDate))) return [];
    return [fault(STATIC_FAULTS.unpublishedCode, parameter, `${quote(code)} on ${event.eventDate}`)];
  });
}

/** A meter owner may own any of a meter's equipment. */
function equipmentFaults({ type, values, eventDate: on }: NewEvent, refData: ReferenceData): Fault[] {
  if (type !== 'metering') return [];
  return EQUIPMENT_ROLES.flatMap((role) => {
    const owner = values[role];
    if (owner === NO_OWNER || holdsRole(refData, owner, 'meterOwner', on)) return [];
    const registered = refData.participants.some(({ roles }) => roles.some((held) => held.role === role));
    const faults = registered ? roleFaults(refData, on, role, owner, role) : [];
    return faults.map((found) => ({ ...found, remedy: EQUIPMENT_OWNER_REMEDY }));
  });
}

type Index = Map<string, Map<string, OwnedCode[]>>;

/** A version of the reference data never changes, so each table is indexed once, by owner and code. */
const indexes = new WeakMap<OwnedCode[], Index>();

function indexOf(table: OwnedCode[]): Index {
  const index: Index =
    indexes.get(table) ??
    new Map(
      [...groupBy(table, ({ owner }) => owner)].map(([owner, own]) => [
        owner,
        groupBy(own, ({ code }) => code),
      ]),
    );
  indexes.set(table, index);
  return index;
}
