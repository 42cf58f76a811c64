import { and, eq, getTableColumns, gt, inArray, isNotNull, or } from 'drizzle-orm';
import { union } from 'drizzle-orm/pg-core';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Month } from '../../../schemas/core/time.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { Lodged } from '../../../schemas/nz-gas/allocation/cycle.ts';
import {
  type Accepted,
  jsonName,
  type Submission,
  type SubmissionType,
} from '../../../schemas/nz-gas/allocation/submissions.ts';
import { among } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { files, messages } from '../../core/inbox/tables.ts';
import { runs } from '../../core/runs/tables.ts';
import { valuesOf } from '../../core/select.ts';
import { marketVersions } from '../../core/store/tables.ts';
import { submissions } from './tables.ts';

const ALLOCATED: SubmissionType[] = ['GAS030', 'GAS040', 'GAS050', 'GAS060'];

export async function lodge(tx: Db, row: Lodged): Promise<void> {
  await tx.insert(submissions).values(row);
}

export function lodgedFor(db: Db, period: Month): Promise<Lodged[]> {
  return db.select().from(submissions).where(eq(submissions.period, period)).orderBy(submissions.messageId);
}

/** The message ids of some months' injection and consumption, or of another type, in order of receipt. */
export function submissionIds(db: Db, periods: Month[], types = ALLOCATED): Promise<number[]> {
  const { messageId, period, type } = submissions;
  return valuesOf(db, messageId, and(inArray(period, periods), inArray(type, types)), messageId);
}

/** When injection, consumption or reference data came after a triggered run of a month had taken its inputs. */
export function lodgedAfterTriggers(db: Db): Promise<Pick<Lodged, 'period' | 'receivedAt'>[]> {
  const { period, receivedAt, type } = submissions;
  const { changedAt } = marketVersions;
  const early = and(
    eq(runs.kind, NZ_ALLOCATION),
    isNotNull(runs.requestedBy),
    inArray(runs.status, ['published', 'held']),
  );
  return union(
    db
      .select({ period, receivedAt })
      .from(submissions)
      .innerJoin(runs, and(early, eq(runs.period, period), gt(receivedAt, runs.frozenAt)))
      .where(inArray(type, ALLOCATED)),
    db
      .select({ period: runs.period, receivedAt: changedAt })
      .from(marketVersions)
      .innerJoin(runs, and(early, gt(changedAt, runs.frozenAt))),
  );
}

export async function loadSubmissions(db: Db, ids: number[]): Promise<Accepted[]> {
  const rows = await db
    .select({ id: messages.id, type: messages.type, body: messages.body, name: files.name })
    .from(messages)
    .leftJoin(files, eq(files.id, messages.fileId))
    .where(among(messages.id, ids))
    .orderBy(messages.id);
  return rows.map(({ id, type, body, name }) => ({
    ...(body as Submission),
    messageId: id,
    name: name ?? jsonName(type, id),
  }));
}

/** A submission as it was sent. */
export interface Original {
  name: string;
  sender: string;
  bytes: Buffer;
  /** Null for a file, which says its own type. */
  jsonType: SubmissionType | null;
}

export async function loadOriginals(db: Db, ids: number[]): Promise<Original[]> {
  const { id, type, sender, raw } = messages;
  const rows = await db
    .select({ id, type, sender, raw, name: files.name, bytes: files.bytes })
    .from(messages)
    .leftJoin(files, eq(files.id, messages.fileId))
    .where(among(messages.id, ids))
    .orderBy(id);
  return rows.map((row) => ({
    name: row.name ?? jsonName(row.type, row.id),

    sender: row.sender,
    bytes: row.bytes ?? Buffer.from(row.raw),
    jsonType: row.bytes ? null : (row.type as SubmissionType),
  }));
}

export type SubmissionRow = Lodged & {
  sender: string;
  records: number;
  fileId: number | null;
  name: string | null;
  warnings: Fault[];
};

/** A month's submissions, or only those sent by or for one participant. */
export function selectSubmissions(
  db: Db,
  period: Month,
  participant: string | undefined,
): Promise<SubmissionRow[]> {
  const { sender, records, fileId, warnings } = messages;
  const own =
    participant === undefined
      ? undefined
      : or(eq(sender, participant), eq(submissions.retailer, participant));
  return db
    .select({ ...getTableColumns(submissions), sender, records, fileId, warnings, name: files.name })
    .from(submissions)
    .innerJoin(messages, eq(messages.id, submissions.messageId))
    .leftJoin(files, eq(files.id, fileId))
    .where(and(eq(submissions.period, period), own))
    .orderBy(submissions.messageId);
}
