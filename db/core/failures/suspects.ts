import { and, eq, isNull, type SQL } from 'drizzle-orm';
import type { Subject } from '../../../schemas/core/cases/standing.ts';
import type { Db } from '../connection.ts';
import { awaitsVerdict } from '../inbox/messages.ts';
import { messages } from '../inbox/tables.ts';

export type Suspect = Subject & { id: number };

const MOST = 500;

function select(db: Db, which: SQL | undefined): Promise<Suspect[]> {
  const { id, kind, subject } = messages;
  return db.select({ id, kind, subject }).from(messages).where(which).orderBy(id).limit(MOST) as Promise<
    Suspect[]
  >;
}

/** The oldest undecided messages at some subjects. */
export function suspectsAt(db: Db, kinds: string[], subjects: string[]): Promise<Suspect[]> {
  return select(db, awaitsVerdict({ kinds, subjects }));
}

/** One message, if it is undecided. */
export function suspectById(db: Db, id: number): Promise<Suspect[]> {
  return select(db, and(eq(messages.id, id), isNull(messages.decidedAt)));
}
