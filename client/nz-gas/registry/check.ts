import { eventFaults } from '../../../rules/nz-gas/registry/event-checks.ts';
import { NewEvent, VISIBLE_TYPES } from '../../../schemas/nz-gas/registry/events.ts';
import type { CheckMessage } from '../../core/check/hooks.ts';

/** Checks each section that is a whole event. Any other, such as a reversal's, needs the register to complete it. */
export const checkMessage: CheckMessage = ({ body }, { sender: { code: owner }, refData }) => ({
  faults: VISIBLE_TYPES.flatMap((type) => {
    const { eventDate, userReference, ...given } =
      (body as Record<string, Record<string, unknown>>)[type] ?? {};
    if (!refData || Object.keys(given).length === 0) return [];
    const values = type === 'retailer' ? { ...given, retailer: owner } : given;
    const event = NewEvent.safeParse({ type, eventDate, owner, values, userReference }).data;
    const faults = event ? eventFaults(event, refData) : [];
    return faults.map((found) => ({ ...found, field: found.field?.replace('values', type) ?? null }));
  }),
});
