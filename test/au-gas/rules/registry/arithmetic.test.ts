import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { energyOf } from '../../../../rules/au-gas/registry/energy.ts';
import { checksumOf } from '../../../../schemas/au-gas/registry/checksum.ts';

// WA appendix 3: the last eight digits, then the checksum after 55 and after 56.
const SAMPLES = [
  ['00000278', 4, 2],
  ['00003074', 5, 3],
  ['00008129', 2, 0],
  ['00012357', 1, 9],
  ['00023478', 0, 8],
  ['00047359', 4, 2],
  ['00067253', 5, 3],
  ['00079467', 6, 4],
  ['00089000', 8, 6],
  ['00099352', 6, 4],
  ['00102781', 5, 3],
  ['00139654', 8, 6],
  ['00200000', 4, 2],
  ['00289367', 3, 1],
  ['00346583', 7, 5],
].flatMap(([digits, after55, after56]) => [
  [`55${digits}`, after55],
  [`56${digits}`, after56],
]);

test.each(SAMPLES)('the checksum of %s is %i', (mirn, checksum) => {
  expect(checksumOf(mirn)).toBe(checksum);
});

describe('energy', () => {
  test.each([
    [{ heatingValue: '39.81', volume: '200' }, '8749'],
    [{ heatingValue: '41.89', volume: '200' }, '9207'],
    [{ heatingValue: '38.55', previousIndex: '1000', currentIndex: '1345', meterUnits: 'I' }, '41390'],
  ])('WA appendix 5: %j', (measures, energy) => {
    expect(energyOf({ pressureCorrectionFactor: '1.0989', ...measures })).toBe(energy);
  });

  const at40 = (measures) => energyOf({ pressureCorrectionFactor: '1', heatingValue: '40', ...measures });

  test.each([
    ['indexes outrank a volume', { previousIndex: '100', currentIndex: '110', volume: '99' }, '400'],
    ['a dial goes round', { previousIndex: '9990', currentIndex: '0015' }, '1000'],
    ['a dial that was not near its top has not', { previousIndex: '4990', currentIndex: '15' }, undefined],
    ['and then the volume serves', { previousIndex: '4990', currentIndex: '15', volume: '2' }, '80'],
    ['no gas was used', { previousIndex: '0', currentIndex: '0' }, '0'],
    ['a measure is missing', { volume: '2', heatingValue: undefined }, undefined],
    [
      'a half that binary floats lose',
      { volume: '100', heatingValue: '1', pressureCorrectionFactor: '1.005' },
      '101',
    ],
  ])('%s', (_, measures, energy) => {
    expect(at40(measures)).toBe(energy);
  });

  test('it agrees with whole-number arithmetic, rounded once and half up', () => {
    const upTo = (digits) => fc.bigInt({ min: 0n, max: 10n ** digits - 1n });
    const pointed = (value, places) =>
      String(value)
        .padStart(places + 1, '0')
        .replace(new RegExp(`(?=\\d{${places}}$)`), '.');
    const property = fc.property(upTo(11n), upTo(4n), upTo(6n), (volume, heat, factor) => {
      const measures = {
        volume: pointed(volume, 2),
        heatingValue: pointed(heat, 2),
        pressureCorrectionFactor: pointed(factor, 4),
      };
      expect(energyOf(measures)).toBe(String((volume * heat * factor + 50_000_000n) / 100_000_000n));
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
  });
});
