import { COMMON_EVENTS } from '../../schemas/asexml/events.ts';
import { type Fault, fault } from '../../schemas/faults.ts';

/** WA appendix 3. It works on ASCII codes, so it is not Luhn's. */
export function checksumOf(mirn: string): number {
  const codes = [...mirn].reverse().map((char, index) => char.charCodeAt(0) * (index % 2 === 0 ? 2 : 1));
  const total = [...codes.join('')].reduce((sum, digit) => sum + Number(digit), 0);
  return (10 - (total % 10)) % 10;
}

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
