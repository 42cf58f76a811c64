import { z } from 'zod';
import { dateFromCell, dateToCell, timeFromCell } from '../layouts/date-cells.ts';
import { type FieldOf, optional } from '../layouts/field.ts';
import { pick } from '../layouts/field-sets.ts';
import { yesNo } from '../layouts/fields.ts';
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
