import type { Received } from '../../../../schemas/core/messages.ts';
import { MAINTENANCE, type MaintenanceMessage } from '../../../../schemas/nz-gas/registry/maintenance.ts';
import { isRealMeter } from './meter-values.ts';

/** An ICP's maintenance and switch messages wait in one queue. */
export function isMaintenance(message: Received): message is MaintenanceMessage {
  return message.type in MAINTENANCE;
}

export function isMetering(message: Received): message is MaintenanceMessage<'metering'> {
  return message.type === 'metering';
}

/** The meters that some messages would fit, whose present ICPs bear on the verdicts. */
export function metersIn(messages: Received[]): string[] {
  return messages
    .filter(isMetering)
    .flatMap(({ body }) => body.metering?.meterIdentifier ?? [])
    .filter(isRealMeter);
}
