import { type SQL, sql } from 'drizzle-orm';

// The expressions that the register's search indexes hold. A query uses an index only if it repeats
// the expression exactly, so both take it from here. Each reads the nearest `nz_icp_events` in scope.

const value = (key: string): string => `coalesce("values"->>'${key}', '')`;

/** As `wordsOf` does to a search: lower case, no accents or apostrophes, and one space between words. */
function plain(text: string): string {
  const unmarked = `regexp_replace(normalize(${text}, NFD), '[\\u0300-\\u036f\\u0027\\u2019]', '', 'g')`;
  return `btrim(regexp_replace(lower(${unmarked}), '[\\s\\u00a0,./()-]+', ' ', 'g'))`;
}

/** In byte order, so that the names with one beginning make one range. */
const nameKey = (key: string): SQL => sql.raw(`(${plain(value(key))} collate "C")`);

export const NAME_KEYS = {
  street: nameKey('street'),
  propertyName: nameKey('propertyName'),
  suburb: nameKey('suburb'),
  town: nameKey('town'),
  region: nameKey('region'),
  unit: nameKey('unit'),
  number: nameKey('number'),
};

/** So that 9 comes before 10. */
export const HOUSE_ORDER = sql.raw(`(coalesce(substring(${value('number')}, '[0-9]{1,9}')::int, 0))`);

const WORDED = ['unit', 'number', 'street', 'suburb', 'town', 'postCode', 'propertyName'];

export const ADDRESS_WORDS = sql.raw(
  `array_to_tsvector(string_to_array(${plain(WORDED.map(value).join(` || ' ' || `))}, ' '))`,
);

/** An order unrelated to place, so that its first rows are a fair sample of the register. */
export const SHUFFLED = sql.raw('hashtext(icp)');

export const METER = sql.raw(`(("values"->>'meterIdentifier') collate "C")`);

export const valueIn = (key: string): SQL => sql.raw(`("values"->>'${key}')`);

export const IS_ADDRESS = sql.raw(`state = 'active' and type = 'address'`);
export const IS_METERING = sql.raw(`state = 'active' and type = 'metering'`);

export const has = (key: string): SQL => sql.raw(`"values"->>'${key}' is not null`);
