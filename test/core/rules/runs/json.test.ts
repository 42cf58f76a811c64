import { expect, test } from 'vitest';
import { z } from 'zod';
import { toJson } from '../../../../db/core/runs/json.ts';
import { whole } from '../../../../schemas/core/layouts/fields.ts';

const units = whole('Units', 6).schema;
const Cents = z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String });
const Dollars = z.codec(z.string(), z.bigint(), {
  decode: (dollars) => BigInt(dollars) * 100n,
  encode: (cents) => String(cents / 100n),
});

test('a codec writes its own form', () => {
  expect(toJson(z.object({ owed: Dollars }), { owed: 1200n })).toEqual({ owed: '12' });
});

test('a layout’s fields, which cannot encode, are stored as they are', () => {
  expect(toJson(z.object({ units, owed: Cents }), { units: 4, owed: 12n })).toEqual({ units: 4, owed: '12' });
});

test('what would not be read back the same is refused', () => {
  expect(() => toJson(z.object({ units, owed: Dollars }), { units: 4, owed: 1200n })).toThrow(
    'changes what it reads',
  );
  expect(() => toJson(z.object({ units }), { units: 'four' })).toThrow();
});
