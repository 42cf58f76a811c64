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

/** Whether a file is of a kind that marks its own end, and does so. */
export function showsItsEnd(bytes: Buffer): boolean {
  if (isArchive(bytes)) return unpack(bytes).ok;
  const text = bytes.toString('latin1');
  if (/<\/(\w+:)?aseXML>$/.test(text.trimEnd().slice(-100))) return true;
  // The registry's standard header counts the rows that follow it.
  const [, rows] = /^HDR(?:,[^,\n]*){5},(\d+)[,\r\n]/.exec(text.slice(0, 200)) ?? [];
  return rows !== undefined && text.endsWith('\n') && text.trimEnd().split('\n').length === Number(rows) + 1;
}
