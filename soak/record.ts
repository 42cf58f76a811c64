import { gunzipSync } from 'node:zlib';
import type pg from 'pg';
import type { Ledger } from './model/ledger.ts';
import { gigajoules, PERIOD } from './model/nz-allocation.ts';

type Reader = Pick<pg.ClientBase, 'query'>;

export interface Recorded extends Ledger {
  /** Each message or file, as its sender may have been told of it: with its verdict, and without. */
  receipts: string[];
  /** Entries that must not come twice, though the model does not say which there are. */
  singles: string[];
  /** A file's name, for each time that it was stored again as new input. */
  resent: string[];
}

interface Mail {
  recipient: string;
  type: string;
  name: string;
  subject: string | null;
  content: string | null;
  gzipped: Buffer | null;
}

const RESENT = `select id, name as line from files f
  where exists (select from files earlier where earlier.name = f.name and earlier.id < f.id)`;
const NAME = `coalesce(f.name || '#' || row_number() over (partition by f.id order by m.id), m.idempotency_key)`;
/**
 * What one process tells another goes under the operator's name, and is listed only if it went wrong.
 * A row of a file that was stored again is listed only if it was not a repeat, and was not refused.
 */
const OUTCOMES = `
  select concat_ws(' ', ${NAME}, case
    when m.decided_at is null or m.handed_over_at is null then 'undecided'
    when exists (select from messages p where p.part_of = m.id and (p.decided_at is null or p.faults <> '[]'))
      then 'not applied in full'
    when m.faults <> '[]' then 'refused ' || (select string_agg(e->>'code', ',') from jsonb_array_elements(m.faults) e)
    when f.id is not null and m.envelope ? 'transactionId' and m.idempotency_key is null then 'repeat'
    else 'accepted' end) as line
  from messages m left join files f on f.id = m.file_id where m.part_of is null
  and not (m.sender = 'operator' and m.decided_at is not null and m.faults = '[]')
  and not (coalesce(f.id, 0) in (select id from (${RESENT}) resent)
    and m.decided_at is not null and (m.repeat_of is not null or m.faults <> '[]'))`;
const RECEIPTS = `
  select concat_ws(' ', idempotency_key, id, verdict) as line
  from messages, unnest(array[null, case when faults = '[]' then 'accepted' else 'refused' end]) verdict
  where file_id is null
  union all select name || ' ' || id from files`;
const CASES = `select concat_ws(' ', subject, kind, stage, workflow_fault) as line from cases`;
const BREACHES = `
  select concat_ws(' ', subject, type, 'by', owed_by, 'due', due_date, coalesce(days_late || ' late', 'unanswered')) as line
  from deadlines join cases on id = case_id where status = 'breached'`;
const TIMELINE = `select concat_ws(' ', case_id, type, concerns, message_id, summary) as line from timeline`;
const MAIL = `
  select recipient, mail.type, name, coalesce(c.subject, m.subject) as subject, content, gzipped
  from mail left join cases c on c.id = mail.case_id left join messages m on m.id = mail.message_id
  left join documents d on d.id = document_id where position is not null`;

/** These have a row for each ICP, MIRN or service request. */
const LISTS = ['RSACK', 'RSNOTIFY', 'CTACK'];
const IDENTIFIER = /\b(?:\d{10}[A-Z]{2}[0-9A-F]{3}|F\d{10}|5\d{9})\b/;
const OF_ALLOCATION = /^(?:GASACK|GAR0[1-4]0|GAR130)$/;

/** The model leaves out reminders, which a jump of the clock can outrun, and the periodic reports. */
function isModelled({ type, subject }: Mail): boolean {
  if (LISTS.includes(type) || OF_ALLOCATION.test(type) || type === 'TACK') return true;
  return subject !== null && type !== 'RSREMIND' && !type.startsWith('GAR');
}

/** Reads what the engine did from its tables, with plain SQL. */
export async function readRecord(db: Reader): Promise<Recorded> {
  const lines = async (query: string): Promise<string[]> =>
    (await db.query<{ line: string }>(query)).rows.map(({ line }) => line);
  const { rows: mail } = await db.query<Mail>(MAIL);
  const unmodelled = mail.filter((each) => !isModelled(each));
  return {
    outcomes: await lines(OUTCOMES),
    receipts: await lines(RECEIPTS),
    resent: await lines(RESENT),
    cases: await lines(CASES),
    breaches: await lines(BREACHES),
    deliveries: mail.filter(isModelled).flatMap(deliveriesIn),
    gates: allocatedByGateAndDay(mail.filter(({ type }) => type === 'GAR010')),
    singles: [
      ...(await lines(TIMELINE)),
      ...unmodelled.map(
        (each) => `${each.type} to ${each.recipient}: ${each.content ? rowsOf(each) : each.name}`,
      ),
    ],
  };
}

function deliveriesIn(mail: Mail): string[] {
  const { type, recipient, subject, content } = mail;
  return subjects().map((each) => `${each} ${type} to ${recipient}`);

  function subjects(): unknown[] {
    if (LISTS.includes(type)) return rowsOf(mail).map((row) => IDENTIFIER.exec(row)?.[0]);
    if (OF_ALLOCATION.test(type)) return [PERIOD];
    if (type !== 'TACK') return [subject];
    const transaction = /initiatingTransactionID="(.*?)"/.exec(content ?? '')?.[1];
    return [content?.includes('duplicate="Yes"') ? `${transaction} duplicate` : transaction];
  }
}

/** The sum of the retailers' own daily reports. */
function allocatedByGateAndDay(reports: Mail[]): string[] {
  const sums = new Map<string, bigint>();
  for (const row of reports.flatMap(rowsOf)) {
    const [, , , , gate, , , , day, allocated = ''] = row.split(',');
    const [whole, fraction = ''] = allocated.split('.');
    const key = `${gate} ${day}`;
    sums.set(key, (sums.get(key) ?? 0n) + BigInt(whole + fraction.padEnd(3, '0')));
  }
  return [...sums].map(([key, sum]) => `${key} ${gigajoules(sum)} GJ`);
}

/** Without the header. */
function rowsOf({ content, gzipped }: Mail): string[] {
  const text = gzipped ? gunzipSync(gzipped).toString() : (content ?? '');
  return text.trimEnd().split(/\r?\n/).slice(1);
}
