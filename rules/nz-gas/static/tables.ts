import type { Fault } from '../../../schemas/core/faults.ts';
import { dateToCell } from '../../../schemas/core/layouts/date-cells.ts';
import type { Participant, Stamp } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate, Period } from '../../../schemas/core/time.ts';
import {
  GAS_GATE_TYPES,
  MAINTAINED_CODE_TYPES,
  STANDARD_PROFILES,
} from '../../../schemas/nz-gas/registry/reference.ts';
import { FIXED_LISTS } from '../../../schemas/nz-gas/static/code-lists.ts';
import { STATIC_TABLES, type StaticList, type TableQuery } from '../../../schemas/nz-gas/static/tables.ts';
import { sortedGroups } from '../../core/lists.ts';
import { unknownParticipantFaults, unknownValueFaults } from '../../core/reference/filters.ts';
import { holdsOn } from '../../core/time/dates.ts';
import { meterLocationsOf } from '../registry/reference-checks.ts';
import { holdersOf } from '../roles.ts';
import { nzTimeCell } from '../time.ts';
import { codeListOf } from './code-lists.ts';

/** What the entries of the static tables have in common. */
export type TableEntry = Period & {
  code: string;
  type?: string;
  owner?: string | undefined;
  network?: string;
  retailers?: string[];
  changed?: Stamp | undefined;
};

/** QU-030: a table, with the entries that it has from the start. */
export function selectEntries(
  refData: ReferenceData,
  list: StaticList,
  query: TableQuery,
  today: IsoDate,
): TableEntry[] {
  const { owner, type, on } = query;
  const ownersOf = (entry: TableEntry): unknown[] =>
    list === 'participants' ? [entry.code] : (entry.retailers ?? [entry.owner ?? entry.network ?? owner]);
  const chosen = entriesOf(refData, list, on ?? today).filter(
    (entry) =>
      (!owner || ownersOf(entry).includes(owner)) &&
      (!type || entry.type === type) &&
      (!on || holdsOn(entry, on)),
  );
  const groupOf = (entry: TableEntry): string | undefined =>
    entry.retailers ? undefined : (entry.network ?? entry.owner ?? entry.type);
  return sortedGroups(chosen, (entry) => [groupOf(entry) ?? '', entry.code, entry.from ?? '']).flat();
}

const TYPES: Partial<Record<StaticList, string[]>> = {
  staticCodes: [...MAINTAINED_CODE_TYPES, ...Object.keys(FIXED_LISTS)],
  gasGates: Object.keys(GAS_GATE_TYPES),
};

export function tableQueryFaults(
  refData: ReferenceData,
  list: StaticList,
  { owner, type }: TableQuery,
): Fault[] {
  return [
    ...unknownParticipantFaults(refData, { owner }),
    ...unknownValueFaults('type', type, TYPES[list] ?? [], 'invalid'),
  ];
}

function entriesOf(refData: ReferenceData, list: StaticList, on: IsoDate): TableEntry[] {
  if (list === 'meterLocations') return meterLocationsOf(refData);
  if (list === 'profiles') {
    const retailers = holdersOf(refData, 'retailer', on);
    return [...STANDARD_PROFILES.map((code) => ({ code, retailers })), ...refData.profiles];
  }
  if (list !== 'staticCodes') return refData[list];
  const fixed = Object.entries(FIXED_LISTS).flatMap(([type, codes]) =>
    Object.entries(codes).map(([code, description]) => ({ type, code, description })),
  );
  return [...MAINTAINED_CODE_TYPES.flatMap((type) => codeListOf(refData, type)), ...fixed];
}

const DATE_FIELDS = ['from', 'to', 'noticeDate', 'allocationFrom', 'allocationTo'];

/** Headings, then a row for each entry. */
export function tableRows(list: StaticList, entries: TableEntry[]): string[][] {
  const { columns } = STATIC_TABLES[list];
  const rows = entries.map((entry) => [
    ...Object.keys(columns).map((field) => cellOf(field, entry[field as keyof TableEntry])),
    entry.changed ? nzTimeCell(entry.changed.at) : '',
    entry.changed?.by ?? '',
  ]);
  return [[...Object.values(columns), 'Last Changed', 'Changed By'], ...rows];
}

function cellOf(field: string, value: unknown): string {
  if (value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'Y' : 'N';
  if (field === 'roles') return (value as Participant['roles']).map(roleCell).join('; ');
  return DATE_FIELDS.includes(field) ? dateToCell(String(value)) : [value].flat().join(' ');
}

function roleCell({ role, market, from, to }: Participant['roles'][number]): string {
  return [role, market && `in ${market}`, from && `from ${dateToCell(from)}`, to && `to ${dateToCell(to)}`]
    .filter(Boolean)
    .join(' ');
}
