import { and, arrayContains, count, eq, isNull, ne, or, type SQL, sql } from 'drizzle-orm';
import type { RoleEnding } from '../../../schemas/core/cases/role-endings.ts';
import type { Role } from '../../../schemas/core/participants.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { holdingOn } from '../../au-gas/registry/standing.ts';
import { entries, sites } from '../../au-gas/registry/tables.ts';
import { icpEvents } from '../../nz-gas/registry/tables.ts';
import { valueOn } from '../../nz-gas/report/sql.ts';
import type { Db } from '../connection.ts';
import { cases, deadlines } from './tables.ts';

// What a participant has in hand, for showing the operator before its role is ended.

/** The deadlines that a participant still owes in the open cases of one kind, soonest first. */
export function deadlinesOwed(
  db: Db,
  kind: string,
  code: string,
): Promise<{ subject: string; type: string; dueDate: IsoDate }[]> {
  return db
    .select({ subject: cases.subject, type: deadlines.type, dueDate: deadlines.dueDate })
    .from(cases)
    .innerJoin(deadlines, eq(deadlines.caseId, cases.id))
    .where(
      and(eq(cases.kind, kind), sql`${cases.open}`, eq(deadlines.owedBy, code), isNull(deadlines.settledAt)),
    )
    .orderBy(deadlines.dueAt, cases.subject);
}

export async function openCaseIds(
  db: Db,
  code: string,
  as: { kind: string; party: string }[],
): Promise<string[]> {
  if (as.length === 0) return [];
  const isParty = as.map(({ kind, party }) =>
    and(eq(cases.kind, kind), sql`${cases.parties}->>${party}::text = ${code}`),
  );
  const rows = await db
    .select({ id: cases.id })
    .from(cases)
    .where(and(sql`${cases.open}`, arrayContains(cases.viewers, [code]), or(...isParty)))
    .orderBy(cases.sequence);
  return rows.map(({ id }) => id);
}

export async function countIcpsHeld(db: Db, code: string, role: Role, on: IsoDate): Promise<number> {
  if (role !== 'retailer' && role !== 'distributor' && role !== 'meterOwner') return 0;
  const [icp, date] = [sql`named.icp`, sql`${on}::date`];
  const { rows } = await db.execute<{ count: string }>(sql`
    select count(*) from (
      select distinct icp from ${icpEvents} where state = 'active' and "values"->>${role}::text = ${code}) named
    where ${valueOn(role, icp, date)} = ${code} and ${valueOn('status', icp, date)} is distinct from 'DECR'`);
  return Number(rows[0]?.count);
}

export async function countMirnsHeld(db: Db, code: string, role: Role, on: IsoDate): Promise<number> {
  const holders: Partial<Record<Role, SQL>> = {
    retailer: eq(entries.retailer, code),
    distributor: eq(entries.network, code),
    meterOwner: sql`${code} in (${sites.details}->>'meteringProvider', ${sites.details}->>'dataProvider')`,
  };
  if (!holders[role]) return 0;
  const [row] = await db
    .select({ count: count() })
    .from(entries)
    .innerJoin(sites, eq(sites.mirn, entries.mirn))
    .where(and(holders[role], ne(entries.status, 'Deregistered'), holdingOn(db, on)));
  return row?.count ?? 0;
}

export function allocationDutiesOwed(db: Db, code: string): Promise<RoleEnding['allocationDuties']> {
  return db
    .select({ period: cases.subject, type: deadlines.type, dueDate: deadlines.dueDate })
    .from(cases)
    .innerJoin(deadlines, eq(deadlines.caseId, cases.id))
    .where(
      and(
        eq(cases.kind, NZ_ALLOCATION),
        sql`${cases.open}`,
        eq(deadlines.owedBy, code),
        isNull(deadlines.settledAt),
      ),
    )
    .orderBy(deadlines.dueAt, cases.subject);
}
