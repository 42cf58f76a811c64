import { expect, test } from 'vitest';
import { nextFreeName, timeName } from '../../../../rules/core/files/names.ts';

test('a file is named by its type and the market’s date and time', () => {
  expect(timeName('GNT', new Date('2026-12-31T11:04:05Z'), 'Pacific/Auckland')).toBe('GNT20270101000405.txt');
});

test.each([
  ['the first', '20270301100000', undefined, '20270301100000'],
  ['a later second', '20270301100001', '20270301100000', '20270301100001'],
  ['the same second', '20270301100000', '20270301100000', '20270301100001'],
  ['the year’s last second', '20271231235959', '20271231235959', '20280101000000'],
  ['the hour that daylight saving repeats', '20270404021000', '20270404025000', '20270404025001'],
])('a name in %s stays unique and in order', (_, wanted, last, expected) => {
  expect(nextFreeName(`GAN${wanted}.txt`, last && `GAN${last}.txt`)).toBe(`GAN${expected}.txt`);
});

test.each([
  ['later', '20270301100500', '20270301100500'],
  ['in the same second', '20270301100000', '20270301100001'],
])('a South Australian notice that follows a WA one %s keeps its own market', (_, wanted, expected) => {
  const last = 'WAGAS_DIS-MR-ALT_REMCO_NETA_20270301100000.TXT';
  expect(nextFreeName(`SAGAS_DIS-MR-ALT_REMCO_NETA_${wanted}.TXT`, last)).toBe(
    `SAGAS_DIS-MR-ALT_REMCO_NETA_${expected}.TXT`,
  );
});
