import type { Eiep14bRecord, RecordType } from '../../../../schemas/nz-gas/exchange/eiep14b.ts';
import type { Place } from '../findings.ts';

/** A record as it was found, in CSV or JSON. */
export interface Entry<T extends RecordType = RecordType> {
  type: T;
  at: Place;
  /** Its first field, known even when another is at fault, so that references to it are not blamed too. */
  id: string | undefined;
  /** Absent when it has a fault of form. */
  record: Eiep14bRecord<T> | undefined;
}

type Sound<T extends RecordType> = Entry<T> & { record: Eiep14bRecord<T> };

export function soundOf<T extends RecordType>(type: T, entries: Entry[]): Sound<T>[] {
  return entries.filter((entry) => entry.type === type && entry.record) as Sound<T>[];
}

/** Identifiers match in any letter case (specification 4). */
export function idsIn(list: string | undefined): string[] {
  return list?.toUpperCase().split(' ') ?? [];
}
