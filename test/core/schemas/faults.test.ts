import { expect, test } from 'vitest';
import { fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';

// Code 670 was released among the import's codes, before the command line of every market came to use it.
const { unreadableFile: _, ...GENERAL } = GENERAL_FAULTS;

test.each([
  [1, GENERAL],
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
