import { isArchive, unpack } from '../files/archive.ts';

/** Clients read their files in multiples of this. */
const BLOCK = 4096;

export interface Writes {
  count: number;
  bytes: number;
  longest: number;
}

/**
 * SFTP has no way to abandon a file: an interrupted client closes it just as a finished one does. But
 * it stops between two full blocks, where a finished one nearly always ends on a short one.
 */
export function endsOnFullBlock({ count, bytes, longest }: Writes): boolean {
  return bytes % BLOCK === 0 || (count > 1 && bytes === count * longest);
}

/** Whether a file marks its own end, as a ZIP does. `isWhole` judges the markets' text files. */
export function showsItsEnd(bytes: Buffer, isWhole?: (text: string) => boolean): boolean {
  return isArchive(bytes) ? unpack(bytes).ok : (isWhole?.(bytes.toString('latin1')) ?? false);
}
