import { COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import { checksumOf } from '../../../schemas/au-gas/registry/checksum.ts';
import { type Fault, fault } from '../../../schemas/core/faults.ts';

/** A MIRN as every message gives it. */
export function withChecksum(mirn: string): { mirn: string; checksum: number } {
  return { mirn, checksum: checksumOf(mirn) };
}

export function checksumFaults(
  { mirn, checksum }: { mirn: string; checksum: number },
  kind = COMMON_EVENTS.checksum,
): Fault[] {
  return checksum === checksumOf(mirn)
    ? []
    : [fault(kind, 'checksum', `${checksum} does not go with ${mirn}`)];
}
