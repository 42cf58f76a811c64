import fc from 'fast-check';
import { expect, test } from 'vitest';
import { numeric, numericDigits } from '../../../../schemas/au-gas/exchange/fields.ts';
import { mirn } from '../../../../schemas/au-gas/registry/fields.ts';
import { decimal, digits, whole, wholeQuantity } from '../../../../schemas/core/layouts/fields.ts';
import { layout, readRecord } from '../../../../schemas/core/layouts/layout.ts';
import { decimalMarkOf } from '../../../../schemas/core/layouts/number-cells.ts';
import { quantity } from '../../../../schemas/nz-gas/exchange/fields.ts';

const FIELDS = {
  gigajoules: decimal('GJ', 10, 3, true),
  money: numeric('Total', 11, 2, true),
  rate: quantity('Rate', 'Num 6.6', 6, 6),
  units: quantity('Units', 'Num 15', 15, 0),
  count: whole('Count', 6),
  megajoules: wholeQuantity('MJ', 11),
  reading: digits('Reading', 12),
  index: numericDigits('Index', 7),
  mirn: mirn('MIRN'),
};

const read = (kind, cell, mark) => readRecord(layout('', { cell: FIELDS[kind] }), ['', cell], mark);

test.each([
  ['gigajoules', '1,236.795', 'point', '1236.795'],
  ['gigajoules', '1236,795', 'point', '1236.795'],
  ['gigajoules', '0,795', 'point', '0.795'],
  ['gigajoules', '812,125', 'comma', '812.125'],
  ['gigajoules', '1.236,795', 'comma', '1236.795'],
  ['gigajoules', '-1\u00a0236,795', 'comma', '-1236.795'],
  ['gigajoules', '1,236,795', 'point', '1236795'],
  ['gigajoules', '.5', 'point', '0.5'],
  ['gigajoules', '8.12125E+02', 'point', '812.125'],
  ['gigajoules', '8,12125E+02', 'comma', '812.125'],
  ['gigajoules', '5.00000e-03', 'point', '0.005'],
  ['gigajoules', '0.00E+00', 'point', '0.00'],
  ['gigajoules', '9.999999999999E+09', 'point', '9999999999.999'],
  ['money', '-1,236.50', 'point', '-1236.50'],
  ['money', '1.236500E+03', 'point', '1236.50'],
  ['rate', '5E-05', 'point', '0.00005'],
  ['units', '123,456', 'point', '123456'],
  ['count', '1,004', 'point', 1004],
  ['count', '1.00400E+03', 'point', 1004],
  ['megajoules', '5,120.00', 'point', '5120'],
  ['reading', '01234', 'comma', '01234'],
  ['mirn', '5767656543.0', 'point', '5767656543'],
])('as %s, %j in a file whose mark is %s is %j', (kind, cell, mark, value) => {
  expect(read(kind, cell, mark)).toEqual({ ok: true, value: { cell: value } });
});

test.each([
  ['gigajoules', '1,236', 'point', 'the comma could be a decimal mark or a thousands separator'],
  ['gigajoules', '1,236', 'both', 'the comma could be'],
  ['gigajoules', '1.236', 'both', 'the point could be'],
  ['money', '1,230', 'comma', 'the comma could be'],
  ['count', '1,000', 'comma', 'the comma could be'],
  ['count', '1.000', 'point', 'the point could be'],
  ['gigajoules', '1.23457E+07', 'point', 'may have lost digits'],
  ['megajoules', '5.12E+03', 'point', 'may have lost digits'],
  ['reading', '1.234E+03', 'point', 'the exponent form may hide lost digits or leading zeros'],
  ['reading', '1,234', 'point', 'the separators may hide'],
  ['index', '4.100E+03', 'point', 'the exponent form may hide'],
  ['mirn', '5.767656543E+09', 'point', 'the exponent form may hide'],
  // None is rounded to fit, and none is guessed at.
  ['gigajoules', '8.121255E+02', 'point', '"812.1255"'],
  ['gigajoules', '12,36.795', 'point', '"12,36.795"'],
  ['gigajoules', '1,236 795.5', 'point', '"1,236 795.5"'],
  ['count', '1.5E+00', 'point', '"1.5"'],
])('as %s, %j in a file whose mark is %s is refused: %s', (kind, cell, mark, cause) => {
  expect(read(kind, cell, mark).faults).toMatchObject([
    { code: '102', field: 'cell', message: expect.stringContaining(cause) },
  ]);
});

test.each([
  [['812,125', '3', '01.07.2025'], 'comma'],
  [['812,125', '1.236,795'], 'comma'],
  [['812.125', '3'], 'point'],
  [['812,125', '10.5'], 'both'],
  [['1,236', '1,236,795'], 'both'],
  [['1.236', '10,5'], 'both'],
])('a file of semicolons that holds %j has the mark %s', (cells, mark) => {
  expect(decimalMarkOf(cells)).toBe(mark);
});

test('any quantity comes back to the megajoule from the spellings that Intl gives it', () => {
  const places = { minimumFractionDigits: 3 };
  const spellings = [
    [new Intl.NumberFormat('en-NZ', places), 'point'],
    [new Intl.NumberFormat('de-DE', places), 'comma'],
    [new Intl.NumberFormat('fr-FR', places), 'comma'],
    [new Intl.NumberFormat('en', { notation: 'scientific', minimumFractionDigits: 12 }), 'point'],
  ];
  const quantities = fc.tuple(fc.oneof(fc.nat(2000), fc.maxSafeNat()), fc.nat(999));
  const property = fc.property(quantities, ([units, thousandths]) => {
    const plain = `${units % 1e10}.${String(thousandths).padStart(3, '0')}`;
    for (const [format, mark] of spellings)
      expect(read('gigajoules', format.format(plain), mark).value).toEqual({ cell: plain });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
