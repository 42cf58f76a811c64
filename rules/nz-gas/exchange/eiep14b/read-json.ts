import { Decimal } from 'decimal.js';
import { quote } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import { validate } from '../../../../schemas/core/validate.ts';
import { EIEP14B, NESTING, type RecordType } from '../../../../schemas/nz-gas/exchange/eiep14b.ts';
import { readJson } from '../../../core/files/json.ts';
import type { Findings } from '../findings.ts';
import type { Entry } from './entries.ts';

/** The draft's example spells these otherwise than its tables. */
const ALIASES: Partial<Record<RecordType, Record<string, string>>> = {
  PLAN: { Plan: 'PlanId' },
  TARIFF: { TariffRegion: 'TariffRegionId', TariffType: 'TariffTypeId' },
};

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

export function entriesOfJson(text: string, found: Findings): Entry[] {
  const json = readJson(Buffer.from(text));
  if (json.ok) return entriesOf('HDR', parseExactly(text), '', found);
  found.add({}, json.faults);
  return [];
}

/** Reads numbers as strings, since `JSON.parse` would round one of twenty digits. */
function parseExactly(wellFormed: string): unknown {
  const plain = (number: string): string =>
    /e[+-]?\d\d?$/i.test(number) ? new Decimal(number).toFixed() : number;
  return JSON.parse(
    wellFormed.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' ? token : `"${plain(token)}"`)),
  );
}

function entriesOf(type: RecordType, value: unknown, path: string, found: Findings): Entry[] {
  const at = { path };
  if (found.full) return [];
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    found.refuse(at, GENERAL_FAULTS.invalid, null, `${quote(value)} stands where an object belongs`);
    return [];
  }
  // The table has the network in the plan, and the example has it in the region.
  const lists: Record<string, RecordType> = {
    ...NESTING[type],
    ...(type === 'PLAN' && NESTING.TARIFFREGION),
  };
  const keys = Object.keys(EIEP14B[type].fields);
  const given = elementsOf(type, value, ['Type', ...keys, ...Object.keys(lists)], path, found);

  const tag = given.get('Type') ?? type;
  if (typeof tag !== 'string' || tag.trim().toUpperCase() !== type)
    found.refuse(at, GENERAL_FAULTS.invalid, 'Type', `${quote(tag)} stands where ${type} belongs`);
  const read = validate(
    EIEP14B[type].schema,
    Object.fromEntries([...given].filter(([key]) => keys.includes(key))),
  );
  if (read.ok) found.warnBeyondAscii(at, read.value);
  else found.add(at, read.faults);
  const id = given.get(keys[0] ?? '');
  const entry = {
    type,
    at,
    id: typeof id === 'string' ? id.trim() : undefined,
    record: read.ok ? read.value : undefined,
  };

  const inner = Object.entries(lists).flatMap(([key, held]) => {
    const list = given.get(key) ?? [];
    if (Array.isArray(list))
      return list.flatMap((each, index) =>
        entriesOf(held, each, `${path && `${path}.`}${key}[${index}]`, found),
      );
    found.refuse(at, GENERAL_FAULTS.invalid, key, `${quote(list)} stands where a list belongs`);
    return [];
  });
  return [entry, ...inner];
}

/** An object's elements that have a value, under the names that the tables give them. */
function elementsOf(
  type: RecordType,
  object: object,
  names: string[],
  path: string,
  found: Findings,
): Map<string, unknown> {
  const spellings = [...names.map((name) => [name, name] as const), ...Object.entries(ALIASES[type] ?? {})];
  const meant = new Map(spellings.map(([spelling, name]) => [spelling.toUpperCase(), name]));
  const given = new Map<string, unknown>();
  for (const [key, value] of Object.entries(object)) {
    const name = meant.get(key.toUpperCase());
    if (!name) found.refuse({ path }, GENERAL_FAULTS.unknownField, null, quote(key));
    else if (given.has(name)) found.refuse({ path }, GENERAL_FAULTS.duplicate, name);
    else if (value !== null && value.length !== 0) given.set(name, value);
  }
  return given;
}
