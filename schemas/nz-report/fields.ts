import { z } from 'zod';
import { dateFromCell, dateToCell, timeFromCell } from '../layouts/date-cells.ts';
import { type Field, type FieldOf, isOptional, optional } from '../layouts/field.ts';
import { yesNo } from '../layouts/fields.ts';
import type { Fields } from '../layouts/layout.ts';
import { PARAMETERS } from '../nz-registry/parameters.ts';

/** A date and time on New Zealand's clocks: `2027-03-01T09:00:00` in JSON. */
export function localMoment(label: string): FieldOf<string> {
  return {
    label,
    format: 'DD/MM/YYYY HH:MM:SS',
    schema: z.iso.datetime({ local: true, error: 'Give a date and time as DD/MM/YYYY HH:MM:SS.' }),
    toCell: (value) => `${dateToCell(value.slice(0, 10))} ${value.slice(11)}`,
    fromCell: (cell) => {
      const [day = '', ...time] = cell.split(/\s+/);
      const date = dateFromCell(day);
      return date === day && time.length === 0 ? cell : `${date}T${timeFromCell(time.join(' ') || '0:00')}`;
    },
  };
}

/** Some of a layout's fields, in the order named. */
export function pick<F extends Fields, K extends keyof F & string>(fields: F, ...keys: K[]): Pick<F, K> {
  return Object.fromEntries(keys.map((key) => [key, fields[key]])) as Pick<F, K>;
}

export function omit<F extends Fields, K extends keyof F & string>(fields: F, ...keys: K[]): Omit<F, K> {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key as K))) as Omit<F, K>;
}

type Optional<F extends Field> = ReturnType<typeof optional<z.output<F['schema']>>>;

export function allOptional<F extends Fields>(fields: F): { [K in keyof F]: Optional<F[K]> } {
  const entries = Object.entries(fields).map(([key, field]) => [
    key,
    isOptional(field) ? field : optional(field),
  ]);
  return Object.fromEntries(entries);
}

const { metering } = PARAMETERS;

/** The metering parameters that both file versions have. */
export const METERING = {
  ...pick(metering, 'meterIdentifier', 'meterLocationCode', 'standardMeter', 'prepayMeter'),
  advancedMeter: yesNo('Advanced Meter'),
  ...pick(metering, 'loggerOwner', 'correctorOwner', 'telemetryOwner', 'advancedMeterOwner'),
  ...pick(metering, 'meteringPriceCategory', 'meteringDetails'),
};

/** The five that the old file version leaves out (section 3.13). */
export const NEW_METERING = {
  touMeter: optional(yesNo('TOU Meter')),
  meterPressure: metering.meterPressure,
  atNetworkPressure: optional(metering.atNetworkPressure),
  ...pick(metering, 'registerReadingDigits', 'registerMultiplier'),
};
