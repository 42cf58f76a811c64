import { expect, test } from 'vitest';
import { fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';

test.each([
  [1, GENERAL_FAULTS],
  [2, REGISTRY_FAULTS],
  [3, SWITCH_FAULTS],
])('result codes %ixx have three digits, and none is used twice', (hundred, table) => {
  const codes = Object.values(table).map(({ code }) => code);

  expect(codes).toEqual([...new Set(codes)]);
  for (const code of codes) expect(code).toMatch(new RegExp(`^${hundred}\\d\\d$`));
});

test('a fault shows a user’s value short and escaped', () => {
  const kind = { code: '199', message: 'Wrong', remedy: 'Mend it.' };

  expect(fault(kind, 'name', quote('a\nb')).message).toBe('Wrong: "a\\nb".');
  expect(quote('x'.repeat(1000))).toBe(`"${'x'.repeat(40)}..."`);
});

test('a value is shortened between characters', () => {
  expect(quote(`a${'😀'.repeat(40)}`)).toBe(`"a${'😀'.repeat(19)}..."`);
});
