import type { Mail } from '../../../schemas/core/files.ts';
import { writeRecord } from '../../../schemas/core/layouts/layout.ts';
import { AMENDMENTS, NOTIFICATION, NOTIFICATION_FILE } from '../../../schemas/nz-gas/notification/files.ts';
import type { FileVersion } from '../../../schemas/nz-gas/notification/preferences.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { auditNumber } from '../registry/audit-number.ts';
import { type Envelope, lineOf, registryMailOfLines } from '../registry/files.ts';
import { meteringOn } from '../registry/state.ts';

const AMENDED_CELLS = Object.keys(AMENDMENTS).length;

/** An event's row, in the new file version. `history` is one in which the event is active. */
export function notificationLine(
  { icp, notificationType, switching }: { icp: string; notificationType: 'A' | 'R'; switching: boolean },
  event: IcpEvent,
  history: IcpEvent[],
): string {
  const { type, number, eventDate, userReference } = event;
  const values = type === 'metering' ? meteringOn(history, eventDate) : event.values;
  const record: Record<string, unknown> = {
    eventDate,
    icp,
    notificationType,
    switchStatus: switching ? 'S' : '',
  };
  for (const [key, value] of Object.entries({
    ...values,
    auditNumber: auditNumber(type, number),
    userReference,
  })) {
    record[`${type}.${key}`] = value;
    if (type === 'metering') record[`amended.${key}`] = value;
  }
  return lineOf(writeRecord(NOTIFICATION, record));
}

export function notificationMail(
  envelope: Omit<Envelope, 'type' | 'prefix'>,
  lines: string[],
  version: FileVersion,
): Mail {
  // The cells that the old version lacks are the last, and are codes and numbers, which hold no comma.
  const asOld = (line: string): string => line.split(',').slice(0, -AMENDED_CELLS).join(',');
  return registryMailOfLines(
    { ...envelope, ...NOTIFICATION_FILE },
    version === 'old' ? lines.map(asOld) : lines,
  );
}
