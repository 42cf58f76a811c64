import { type SQL, sql } from 'drizzle-orm';
import type { Actor, AuditEntry } from '../../../schemas/core/access/audit.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import {
  CODE_TABLES,
  type CodeHolder,
  type CodeRequest,
  type CodeUse,
} from '../../../schemas/nz-gas/static/owned-codes.ts';
import { recordAudit } from '../../core/access/audit.ts';
import type { Db } from '../../core/connection.ts';
import { sendMail } from '../../core/mailbox/mail.ts';
import { addMarketVersion } from '../../core/store/store.ts';
import { icpEvents } from '../registry/tables.ts';
import { IS_LATEST, latest } from './current.ts';
import { valueIn } from './search-keys.ts';

const askedIn = ({ changes }: CodeRequest): SQL =>
  sql`(select distinct unnest(${sql.param(changes.map(({ code }) => code))}::text[])) as asked(code)`;

const eventsWithCode = ({ list, owner }: CodeRequest): SQL =>
  sql`${icpEvents} event where owner = ${owner} and ${valueIn(CODE_TABLES[list].parameter)} = asked.code`;

const IN_FORCE = sql`state = 'active' and ${IS_LATEST} and ${latest('status')}->>'status' is distinct from 'DECR'`;

export async function codesInUse(tx: Db, request: CodeRequest): Promise<CodeUse> {
  // Left to guess, the planner reads the whole register for a code that is not in it.
  await tx.execute(sql`set local enable_seqscan = off; set local jit = off`);
  const { rows } = await tx.execute<{ code: string; current: boolean }>(sql`
    select code, (select true from ${eventsWithCode(request)} and ${IN_FORCE} limit 1) as current
    from ${askedIn(request)} where (select true from ${eventsWithCode(request)} limit 1)`);
  return {
    used: rows.map(({ code }) => code),
    current: rows.filter(({ current }) => current).map(({ code }) => code),
  };
}

/** It reads every ICP that has one of the codes, so ask it before locking the reference data. */
export async function holdersOfCodes(db: Db, request: CodeRequest): Promise<CodeHolder[]> {
  const { rows } = await db.execute<CodeHolder>(sql`
    select retailer, array_agg(distinct code) as codes from ${askedIn(request)}, lateral (
      select distinct ${latest('retailer')}->>'retailer' as retailer from ${eventsWithCode(request)} and ${IN_FORCE}
    ) holders
    where retailer is not null group by retailer order by retailer`);
  return rows;
}

/** A request that changes nothing makes no version. */
export async function saveCodes(
  tx: Db,
  actor: Actor,
  {
    refData,
    entries,
    note,
    notices,
  }: { refData: ReferenceData; entries: AuditEntry[]; note: string; notices: Mail[] },
): Promise<void> {
  if (entries.length === 0) return;
  await addMarketVersion(tx, { document: refData, note, changedBy: actor.company, changedAt: actor.at });
  await recordAudit(tx, actor, entries);
  await sendMail(tx, notices);
}
