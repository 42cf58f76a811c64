import { expect, test } from 'vitest';
import { z } from 'zod';
import { validate } from '../../../schemas/core/validate.ts';
import { faultsIn } from '../../support/rules/faults.ts';

test('each faulty field is listed once, by its path', () => {
  const schema = z.strictObject({
    name: z.string().min(3).regex(/^A/),
    items: z.array(z.object({ n: z.int() })),
  });

  expect(faultsIn(validate(schema, { name: 'b', items: [{ n: 1 }, {}], x: 1, y: 2 }))).toEqual([
    '102 name',
    '101 items[1].n',
    '103 x',
    '103 y',
  ]);
});

test.each([
  ['Give a number.', z.int(), '3'],
  ['Give a whole number.', z.int(), 1.5],
  ['Give text.', z.string(), null],
  ['Give true or false.', z.boolean(), 'yes'],
  ['Give at most 250.', z.int().max(250), 251],
  ['Give at most 2 characters.', z.string().max(2), 'abc'],
  ['Give at least 2 entries.', z.array(z.int()).min(2), []],
  ['Use one of a, b.', z.enum(['a', 'b']), 'c'],
  ['Say when.', z.string({ error: 'Say when.' }), 1],
])('the remedy is an instruction: %s', (remedy, schema, input) => {
  expect(validate(schema, input).faults).toMatchObject([{ remedy }]);
});
