import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';

const CRC_12 = 0x180f;

/** The three hexadecimal digits that close an ICP identifier, from its first twelve characters. */
function checksumOf(base: string): string {
  let remainder = 0;
  for (const character of base) {
    remainder ^= character.charCodeAt(0) << 4;
    for (let bit = 0; bit < 8; bit += 1) {
      remainder <<= 1;
      if (remainder & 0x1000) remainder ^= CRC_12;
    }
  }
  return remainder.toString(16).toUpperCase().padStart(3, '0');
}

export function makeIcp(serial: number, distributorId: string): string {
  const base = `${String(serial).padStart(10, '0')}${distributorId}`;
  return `${base}${checksumOf(base)}`;
}

export function checksumFaults(icp: string): Fault[] {
  return checksumOf(icp.slice(0, 12)) === icp.slice(12) ? [] : [fault(REGISTRY_FAULTS.checksum, 'icp', icp)];
}
