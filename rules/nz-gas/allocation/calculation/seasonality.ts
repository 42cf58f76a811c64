import type { DayTotals } from '../../../../schemas/nz-gas/allocation/results.ts';
import { divide, sum, sumOf } from '../../../core/quantities.ts';
import { calendarOf } from '../../../core/time/calendar.ts';
import { addMonths, daysOf } from '../../../core/time/months.ts';
import type { AllocatedGate, Setting } from '../setting.ts';
import type { Survey } from './completeness.ts';
import type { Estimate, Factor } from './figures.ts';

/** The factors by which GAP040 carries last month's quantities into this month, at one gate. */
export interface Seasonality {
  /** For a monthly total, besides `consumption`. */
  days: Factor;
  consumption: Factor[];
  injection: Factor[];
}

/** With nothing to divide by, a factor leaves the quantity as it is. */
function factor(name: string, over: bigint | number, under: bigint | number): Factor {
  return BigInt(under) === 0n
    ? { name, over: 1n, under: 1n }
    : { name, over: BigInt(over), under: BigInt(under) };
}

/** What a gate's total would have been had it been open all month, so that months can be compared. */
export function forWholeMonth(total: bigint, { open }: AllocatedGate, dayCount: number): bigint {
  return divide(total * BigInt(dayCount), BigInt(open.length || dayCount));
}

const injected = ({ gate, injection }: Survey): bigint =>
  forWholeMonth(sum(injection.map(({ given }) => sumOf(given, 'mj'))), gate, injection.length);
const hasInjection = ({ injection }: Survey): boolean =>
  injection.every(({ lacking }) => lacking.length === 0);
const hasConsumption = ({ absences }: Survey): boolean => absences.length === 0;

export function seasonality(
  { refData, period, isBusinessDay }: Setting,
  surveys: Survey[],
): (at: Survey) => Seasonality {
  const lastMonth = daysOf(addMonths(period, -1)).map(calendarOf('nz', refData).isBusinessDay);
  const count = (days: boolean[], business: boolean): number => days.filter((day) => day === business).length;
  const businessDays = [
    factor('business days, this month over last', count(isBusinessDay, true), count(lastMonth, true)),
    factor('other days, this month over last', count(isBusinessDay, false), count(lastMonth, false)),
  ];
  const complete = surveys.filter((each) => each.previous && hasInjection(each) && hasConsumption(each));
  const wholeMarket = factor(
    'injection at all complete gates, this month over last',
    sum(complete.map(injected)),
    sum(complete.map(({ previous }) => previous?.injection)),
  );
  const days = factor('days, this month over last', isBusinessDay.length, lastMonth.length);

  return (survey) => {
    const { injection = 0n, consumption = 0n } = survey.previous ?? {};
    const byInjection = factor('injection at the gate, this month over last', injected(survey), injection);
    const submitted = forWholeMonth(sumOf(survey.consumption, 'mj'), survey.gate, isBusinessDay.length);
    const byConsumption = factor('consumption at the gate, this month over last', submitted, consumption);
    return {
      days,
      consumption: hasInjection(survey) ? [byInjection] : [wholeMarket, ...businessDays],
      injection: [hasConsumption(survey) ? byConsumption : wholeMarket, ...businessDays],
    };
  };
}

/** Last month's average for a kind of day. If there was no day of that kind, the other kind serves. */
export function averageOf({ business, other }: DayTotals, isBusinessDay: boolean): Factor {
  const useBusiness = isBusinessDay ? business.days > 0 : other.days === 0;
  const { total, days } = useBusiness ? business : other;
  return {
    name: `last month’s average ${useBusiness ? '' : 'non-'}business day`,
    over: total,
    under: BigInt(days),
  };
}

/** Multiplies the factors out, and rounds once. */
export function estimateOf(...factors: Factor[]): { mj: bigint; origin: Estimate; line: null } {
  const over = factors.reduce((product, each) => product * each.over, 1n);
  const under = factors.reduce((product, each) => product * each.under, 1n);
  return { mj: divide(over, under), origin: { kind: 'estimated', factors }, line: null };
}
