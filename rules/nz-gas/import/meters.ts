import { METER_REMOVED } from '../../../schemas/nz-gas/registry/codes.ts';
import { REGISTER_CONTENT_CODES } from '../../../schemas/nz-gas/switch/codes.ts';
import type { Meter } from '../../../schemas/nz-gas/switch/messages.ts';
import type { Entry } from './read-row.ts';

const MOST_DIGITS = 12;

/**
 * What a GNC is held against, since PR-030 has no rows for a GTN's meters: the meter in the register on
 * the switch date and any that a GNC has named, with every content code. Their readings are not known.
 */
export function metersAt(gtn: Entry, messages: Entry[], events: Entry[]): Meter[] {
  const switchDate = String(gtn.values.switchDate);
  const registered = events.findLast(
    ({ eventType, eventDate }) => eventType === 'Metering' && eventDate <= switchDate,
  );
  const named = messages.filter(
    ({ eventType, values }) => eventType === 'GNC' && values.switchDate === switchDate,
  );
  const digits = new Map(
    [...(registered ? [registered] : []), ...named].map(({ values }) => [
      values.meterIdentifier,
      values.registerReadingDigits ?? MOST_DIGITS,
    ]),
  );
  digits.delete(METER_REMOVED);
  return [...digits].map(([meterIdentifier, registerReadingDigits]) => {
    const registers = Object.keys(REGISTER_CONTENT_CODES).map((registerContentCode) => ({
      registerContentCode,
      registerReadingDigits,
    }));
    return { meterIdentifier, registers } as Meter;
  });
}
