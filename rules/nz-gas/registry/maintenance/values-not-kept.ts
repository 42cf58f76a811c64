import { type Fault, fault, quote } from '../../../../schemas/core/faults.ts';
import { NO_OWNER } from '../../../../schemas/nz-gas/registry/codes.ts';
import type { IcpEvent } from '../../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import type { MaintenanceMessage } from '../../../../schemas/nz-gas/registry/maintenance.ts';
import { isTimeOfUse } from '../pressure.ts';

/** Warns of each value in an accepted message that its event lacks, or holds another value for. */
export function valuesNotKept({ id, body }: MaintenanceMessage, history: IcpEvent[]): Fault[] {
  const sections: Record<string, unknown> = body;
  return history.flatMap((event) => {
    if (event.created.messageId !== id) return [];
    const { eventDate, userReference: _, ...given } = (sections[event.type] ?? {}) as Record<string, unknown>;
    if (eventDate !== event.eventDate) return [];
    const held: Record<string, unknown> = event.values;
    return Object.entries(given).flatMap(([key, value]) => {
      const isKept =
        value === undefined ||
        value === held[key] ||
        (key === 'meterPressure' && Number(value) === Number(held[key]));
      if (isKept) return [];
      const detail = `it holds ${held[key] ?? 'none'} in place of ${quote(value)}`;
      return [fault(REGISTRY_FAULTS.valueNotKept, `${event.type}.${key}`, detail, remedyFor(event))];
    });
  });
}

function remedyFor({ type, values }: IcpEvent): string | undefined {
  if (type === 'status')
    return 'A vacant ICP’s connection status is always GAS. If it is disconnected, give INACT or INACP.';
  if (type !== 'metering') return undefined;
  return isTimeOfUse(values)
    ? `A meter with a logger or a corrector is time-of-use, and keeps no pressure, digits or multiplier. If it has neither, send the event again with ${NO_OWNER} as the logger owner and the corrector owner.`
    : 'A meter at network pressure takes the network’s pressure. To keep its own, send the event again with N for atNetworkPressure.';
}
