import type { FileReading } from '../../../schemas/core/messages.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { SERVICE_REQUEST } from '../../../schemas/core/service-request/request.ts';
import type { Posting } from '../../../schemas/nz-gas/exchange/kind.ts';
import { EIEP6_TYPES } from '../../../schemas/nz-gas/service-request/messages.ts';
import { partsOf } from './name.ts';

/** A file in an outbox is one message, whatever it holds. A sender's files are taken in order. */
export function posted(name: string, sender: string, body: Posting): FileReading {
  const type = 'GIEP';
  return { type, userReference: null, faults: [], messages: [{ type, subject: sender, raw: name, body }] };
}

export function isServiceRequestName(name: string): boolean {
  return EIEP6_TYPES.some((type) => type === name.toUpperCase().split(/_ ?/)[3]);
}

/**
 * Whether a file that came with all the others, and not by the GIEP outbox, is for the exchange.
 * Allocation files and EIEP6 are named by the same convention. `reader` is the process that reads its content.
 */
export function isAddressed(name: string, refData: ReferenceData, reader: () => string | null): boolean {
  const parts = partsOf(name);
  if (parts?.utility.length !== 1 || /^GAS\d{3}$/.test(parts.fileType)) return false;
  const kind = reader();
  const recipient = refData.participants.find(({ code }) => code === parts.recipient);
  const isPeer = recipient?.roles.every(({ role }) => role !== 'allocationAgent') ?? false;
  return kind === null || (isPeer && kind !== SERVICE_REQUEST);
}
