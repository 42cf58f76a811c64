import { and, type SQL, sql } from 'drizzle-orm';
import { RETAILED_STATUSES } from '../../../schemas/nz-gas/registry/codes.ts';
import type { Values } from '../../../schemas/nz-gas/registry/events.ts';
import type { PlaceKind } from '../../../schemas/nz-gas/static/queries.ts';
import type { Db } from '../../core/connection.ts';
import { icpEvents } from '../registry/tables.ts';
import { IS_LATEST, latest } from './current.ts';
import { HOUSE_ORDER, has, IS_ADDRESS, NAME_KEYS } from './search-keys.ts';

/** A place's name, town and suburb, as its index holds them. */
export type PlaceKey = [name: string, town: string, suburb: string];

/** Text is as the indexes hold it, and an empty criterion asks for nothing. */
export interface AddressFilter {
  unit: string;
  number: string;
  region: string;
  owner: string | undefined;
  activeOrInactive: boolean | undefined;
}

/** The names from the first up to, but not including, the second. */
export type NameRange = [from: string, before: string];

const { town: TOWN, suburb: SUBURB } = NAME_KEYS;

const addressesWith = (kind: PlaceKind): SQL => sql`${icpEvents} event where ${IS_ADDRESS} and ${has(kind)}`;

function qualifies({ owner, activeOrInactive, ...parts }: AddressFilter): SQL | undefined {
  const meterOwner = sql`coalesce(${latest('retailer')}, ${latest('placeholder')})->>'meterOwner'`;
  return and(
    ...(['unit', 'number', 'region'] as const).map((key) =>
      parts[key] ? sql`${NAME_KEYS[key]} = ${parts[key]}` : undefined,
    ),
    IS_LATEST,
    owner
      ? sql`(${latest('retailer')}->>'retailer' = ${owner} or ${latest('network')}->>'distributor' = ${owner}
          or ${meterOwner} = ${owner})`
      : undefined,
    activeOrInactive ? sql`${latest('status')}->>'status' in ${RETAILED_STATUSES}` : undefined,
  );
}

interface PlaceSearch {
  kind: PlaceKind;
  range: NameRange;
  /** Each is one of the ranges given, unless there are none. */
  towns: NameRange[];
  suburbs: NameRange[];
  after: PlaceKey;
  limit: number;
}

export type FoundPlace = { key: PlaceKey; address: Values<'address'> };

function within(name: SQL, ranges: NameRange[]): SQL {
  const tests = ranges.map(([from, before]) => sql`${name} >= ${from} and ${name} < ${before}`);
  return tests.length > 0 ? sql`(${sql.join(tests, sql` or `)})` : sql`true`;
}

/**
 * The places that have a qualifying address, in order. The index is stepped through from each place
 * to the next, and only until the page is full, so it matters little how many addresses match.
 */
export async function selectPlaces(
  tx: Db,
  search: PlaceSearch,
  filter: AddressFilter,
): Promise<FoundPlace[]> {
  const { kind, range, towns, suburbs, after, limit } = search;
  const name = NAME_KEYS[kind];
  const key = sql`${name}, ${TOWN}, ${SUBURB}`;
  const first = (beyond: SQL): SQL =>
    sql`(select ${key} from ${addressesWith(kind)} and ${beyond} and ${name} < ${range[1]} order by ${key} limit 1)`;
  const start = after[0] < range[0] ? sql`${name} >= ${range[0]}` : sql`(${key}) > ${after}`;
  const { rows } = await tx.execute<FoundPlace>(sql`
    with recursive place(name, town, suburb) as (
      ${first(start)}
      union all
      select next.* from place, lateral ${first(sql`(${key}) > (place.name, place.town, place.suburb)`)} next
    )
    select array[name, town, suburb] as key, address from place, lateral (
      select "values" as address from ${addressesWith(kind)}
        and (${key}) = (place.name, place.town, place.suburb) and ${qualifies(filter)}
      order by ${HOUSE_ORDER}, icp limit 1
    ) qualifying
    where ${within(sql`place.town`, towns)} and ${within(sql`place.suburb`, suburbs)}
    limit ${limit}`);
  return rows;
}

type House = { house: number; icp: string };

/** One place's qualifying addresses, by street number. */
export async function selectHouses(
  tx: Db,
  { kind, key, after, limit }: { kind: PlaceKind; key: PlaceKey; after: House; limit: number },
  filter: AddressFilter,
): Promise<House[]> {
  const { rows } = await tx.execute<House>(sql`
    select ${HOUSE_ORDER} as house, icp from ${addressesWith(kind)}
      and (${NAME_KEYS[kind]}, ${TOWN}, ${SUBURB}) = ${key}
      and (${HOUSE_ORDER}, icp) > (${after.house}, ${after.icp}) and ${qualifies(filter)}
    order by ${HOUSE_ORDER}, icp limit ${limit}`);
  return rows;
}
