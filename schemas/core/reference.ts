import { z } from 'zod';
import { DeclaredDay } from './calendars.ts';
import { type Fault, fault } from './faults.ts';
import { GENERAL_FAULTS } from './general-faults.ts';
import { Participant } from './participants.ts';
import { ServiceLevel } from './service-request/service-levels.ts';

export type Fields = Record<string, unknown>;

/** One list of the reference data. */
export interface ReferenceList<Entry extends z.ZodObject = z.ZodObject> {
  entry: Entry;
  /** The fields that identify an entry. Loading an entry corrects the one with its key. */
  key: readonly string[];
  /** The fields that hold the codes of another list's entries, each with that list's name. */
  refersTo?: Record<string, string>;
  /** The field that says which market an entry is for, if several markets share the list. */
  marketField?: string;
  /** What the audit trail calls the list. With this, each change is audited and stamped on its entry. */
  auditedAs?: string;
  /** The giving of an end date is stamped too. */
  stampsExpiry?: boolean;
  /** An undated entry is refused where only dated ones are stored, since they would override it. */
  correctedByDate?: boolean;
  /** Whether an entry with a new date takes this field, if it leaves it out, from the entry before. */
  carriesForward?(field: string): boolean;
  /** Adjusts a corrected entry. `named` is the correction, and `whole` the stored entry with it applied. */
  corrected?(whole: Fields, stored: Fields, named: Fields): Fields;
  /** What must hold of an entry besides its form. `refData` is the `ReferenceData` with the entry in it. */
  faults?(entry: z.infer<Entry>, refData: object): Fault[];
}

export type ReferenceLists = Record<string, ReferenceList>;

export function list<Entry extends z.ZodObject>(
  entry: Entry,
  key: (keyof z.infer<Entry> & string)[],
  more: Omit<ReferenceList<Entry>, 'entry' | 'key'> = {},
): ReferenceList<Entry> {
  return { entry, key, ...more };
}

/** For `refersTo`. */
export function participantsIn(...fields: string[]): Record<string, string> {
  return Object.fromEntries(fields.map((field) => [field, 'participants']));
}

function ftpNameFaults(
  { code, ftpUserName }: Participant,
  { participants }: { participants: Participant[] },
): Fault[] {
  const rival =
    ftpUserName && participants.find((other) => other.code !== code && other.ftpUserName === ftpUserName);
  return rival
    ? [
        {
          ...fault(GENERAL_FAULTS.duplicate, 'ftpUserName', `${rival.code} has it`),
          remedy: 'Choose another.',
        },
      ]
    : [];
}

export const CORE_LISTS = {
  participants: list(Participant, ['code'], { auditedAs: 'participant register', faults: ftpNameFaults }),
  calendarDays: list(DeclaredDay, ['calendar', 'date']),
  serviceLevels: list(ServiceLevel, ['provider', 'requester', 'protocol', 'jobType', 'priority', 'from'], {
    refersTo: participantsIn('provider', 'requester'),
  }),
};

export type EntriesOf<Lists extends ReferenceLists> = {
  [Name in keyof Lists]: z.infer<Lists[Name]['entry']>[];
};

/** The contents of `market.json`. Each market adds its own lists to this type. */
export interface ReferenceData extends EntriesOf<typeof CORE_LISTS> {}

type Shape<Lists extends ReferenceLists> = {
  [Name in keyof Lists]: z.ZodDefault<z.ZodArray<Lists[Name]['entry']>>;
};

/** A document with these lists. Any that it leaves out is empty. */
export function documentOf<Lists extends ReferenceLists>(
  lists: Lists,
): z.ZodObject<Shape<Lists>, z.core.$strict> {
  const shape = Object.entries(lists).map(([name, { entry }]) => [
    name,
    z.array(entry, { error: 'Give a list.' }).default([]),
  ]);
  return z.strictObject(Object.fromEntries(shape) as Shape<Lists>);
}

/** Reference data that was checked when it was stored. Lists and fields that it predates are filled in. */
export function storedReferenceData(lists: ReferenceLists, document: unknown = {}): ReferenceData {
  return documentOf({ ...lists, ...CORE_LISTS })
    .loose()
    .parse(document) as unknown as ReferenceData;
}

/** For code that works on any list. */
export function entriesOf(refData: Partial<ReferenceData>, name: string): Fields[] {
  return (refData as Record<string, Fields[]>)[name] ?? [];
}

export const MarketVersion = z.object({
  version: z.int(),
  changedAt: z.string(),
  changedBy: z.string(),
  note: z.string(),
});
export type MarketVersion = z.infer<typeof MarketVersion>;
