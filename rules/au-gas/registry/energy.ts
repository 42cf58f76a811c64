import { Decimal } from 'decimal.js';
import type { Consumption } from '../../../schemas/au-gas/registry/meter-data.ts';

const Exact = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP });

/** A hundred cubic feet, which an imperial meter counts in (WA cl 6). */
const IMPERIAL_UNIT = '2.832';

type Measures = Pick<
  Consumption,
  'volume' | 'previousIndex' | 'currentIndex' | 'meterUnits' | 'heatingValue' | 'pressureCorrectionFactor'
>;

/** Whole megajoules, rounded once and half up (WA appendix 5). Undefined if the read lacks a measure. */
export function energyOf(read: Measures): string | undefined {
  const volume = volumeOf(read);
  if (!volume || !read.heatingValue || !read.pressureCorrectionFactor) return undefined;
  return volume.times(read.heatingValue).times(read.pressureCorrectionFactor).toFixed(0);
}

/** In cubic metres. The indexes outrank a stated volume, which has been rounded. */
function volumeOf({ volume, previousIndex, currentIndex, meterUnits }: Measures): Decimal | undefined {
  if (!previousIndex || !currentIndex) return volume ? new Exact(volume) : undefined;
  const advance = new Exact(currentIndex).minus(previousIndex);
  // A lower index is a dial that has gone round only if the old one was near its top.
  const rolledOver = advance.isNegative() && previousIndex.startsWith('9');
  const units = rolledOver ? advance.plus(new Exact(10).pow(previousIndex.length)) : advance;
  if (units.isNegative()) return volume ? new Exact(volume) : undefined;
  return meterUnits === 'I' ? units.times(IMPERIAL_UNIT) : units;
}
