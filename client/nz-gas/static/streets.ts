import type { Db } from '../../../db/core/connection.ts';
import {
  type AddressFilter,
  type FoundPlace,
  type NameRange,
  type PlaceKey,
  selectHouses,
  selectPlaces,
} from '../../../db/nz-gas/static/places.ts';
import { searching } from '../../../db/nz-gas/static/words.ts';
import { keyOfName, phrasesOf, wordsOf } from '../../../rules/nz-gas/static/spelling.ts';
import {
  type AddressPage,
  type AddressQuery,
  type KeyedPage,
  type Place,
  PlaceKind,
  type StreetSearch,
} from '../../../schemas/nz-gas/static/queries.ts';
import type { Session } from '../../core/session.ts';
import { describeIcps } from './find-icps.ts';
import { readingsOf } from './spelling.ts';

const MOST_PHRASES = 8;

type Ranges = Record<'name' | 'town' | 'suburb', NameRange[]>;
type Found = FoundPlace & { kind: PlaceKind };

/** QU-010, first step: streets, then named properties. A misspelling is forgiven only if nothing matches. */
export function findStreets(
  session: Session,
  search: StreetSearch,
): Promise<KeyedPage<Place> & { approximate: boolean }> {
  return searching(session.engine.db, async (tx) => {
    const { name, town, suburb, after, limit } = search;
    const filter = filterOf(session, search);
    const typed = { name: asTyped(name), town: asTyped(town), suburb: asTyped(suburb) };
    const exact = await placesIn(tx, typed, filter, search);
    // A page of exact matches offers a next only if there is one, so an empty later page is of near matches.
    const found =
      exact.length > 0 ? exact : await placesIn(tx, await nearRanges(tx, search), filter, { after, limit });
    const last = found.length > limit ? found[limit - 1] : undefined;
    return {
      items: found.slice(0, limit).map((place) => viewOf(place, search)),
      after: last ? [last.kind, ...last.key].join('/') : null,
      approximate: exact.length === 0 && found.length > 0,
    };
  });
}

/** QU-010, second step. */
export function listAddresses(session: Session, query: AddressQuery): Promise<AddressPage> {
  const { kind, name, town, suburb, limit } = query;
  const key: PlaceKey = [keyOfName(name), keyOfName(town), keyOfName(suburb)];
  const [house = 0, icp = ''] = query.after?.split('/') ?? [];
  const page = { kind, key, after: { house: Number(house), icp }, limit: limit + 1 };
  return searching(session.engine.db, async (tx) => {
    const houses = await selectHouses(tx, page, filterOf(session, query));
    const last = houses.length > limit ? houses[limit - 1] : undefined;
    const icps = houses.slice(0, limit).map((each) => each.icp);
    return { items: await describeIcps(tx, icps), after: last ? `${last.house}/${last.icp}` : null };
  });
}

/** The names that start with a phrase's words, or with its letters. In byte order, "!" follows a space. */
function rangeOf(phrase: string, wildcard: boolean): NameRange {
  return [phrase, `${phrase}${wildcard ? '\u{10ffff}' : '!'}`];
}

/** A wildcard alone is no criterion at all. */
function asTyped(text = ''): NameRange[] {
  const phrase = keyOfName(text.replace(/\*$/, ''));
  return phrase ? [rangeOf(phrase, text.endsWith('*'))] : [];
}

async function nearRanges(tx: Db, { name, town, suburb }: StreetSearch): Promise<Ranges> {
  async function near(text = ''): Promise<NameRange[]> {
    const words = wordsOf(text.replace(/\*$/, ''));
    if (words.length === 0) return [];
    const readings = (await readingsOf(tx, words)).map((each, at) =>
      each.length > 0 ? each : words.slice(at, at + 1),
    );
    const phrases = [...new Set([words.join(' '), ...phrasesOf(readings, MOST_PHRASES)])].sort();
    const outermost = phrases.filter(
      (one) => !phrases.some((other) => other !== one && one.startsWith(other)),
    );
    return outermost.map((phrase) => rangeOf(phrase, true));
  }
  return { name: await near(name), town: await near(town), suburb: await near(suburb) };
}

/** Up to one place more than a page holds. */
async function placesIn(
  tx: Db,
  { name: ranges, town: towns, suburb: suburbs }: Ranges,
  filter: AddressFilter,
  page: Pick<StreetSearch, 'after' | 'limit'>,
): Promise<Found[]> {
  const [reached = 'street', name = '', town = '', suburb = ''] = page.after?.split('/') ?? [];
  const found: Found[] = [];
  for (const kind of PlaceKind.options.slice(reached === 'street' ? 0 : 1)) {
    const after: PlaceKey = kind === reached ? [name, town, suburb] : ['', '', ''];
    for (const range of ranges) {
      const limit = page.limit + 1 - found.length;
      if (limit === 0) return found;
      const places = await selectPlaces(tx, { kind, range, towns, suburbs, after, limit }, filter);
      found.push(...places.map((place) => ({ ...place, kind })));
    }
  }
  return found;
}

function filterOf({ caller }: Session, query: Omit<AddressQuery, 'kind'>): AddressFilter {
  return {
    unit: keyOfName(query.unit),
    number: keyOfName(query.number),
    region: keyOfName(query.region),
    owner: query.mine ? caller.code : undefined,
    activeOrInactive: query.activeOrInactive,
  };
}

function viewOf({ kind, address }: Found, search: StreetSearch): Place {
  const { [kind]: name = '', suburb = null, town = null } = address;
  const { unit, number, region, mine, activeOrInactive } = search;
  const given = Object.entries({ kind, name, suburb, town, unit, number, region, mine, activeOrInactive });
  const query = new URLSearchParams(
    given.filter(([, value]) => value).map(([key, value]): [string, string] => [key, `${value}`]),
  );
  return { kind, name, suburb, town, region: address.region ?? null, addresses: `/v1/nz/addresses?${query}` };
}
