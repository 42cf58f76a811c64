import { and, between, inArray, isNull, sql } from 'drizzle-orm';
import type { Site, SiteCase } from '../../../schemas/au-gas/registry/site.ts';
import { insertAll, upserting, writer } from '../../core/bulk.ts';
import { withDeadlines } from '../../core/cases/deadlines.ts';
import { columnsExcept } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { highestOf } from '../../core/select.ts';
import { entries, reads, siteCases, sites } from './tables.ts';

const saveDetails = writer(upserting(sites, ['details']));
const saveStates = writer(upserting(siteCases, ['state']));

/** The whole record of each MIRN that has one. */
export async function loadSites(db: Db, mirns: string[]): Promise<Map<string, Site>> {
  const rows = await db.select().from(sites).where(inArray(sites.mirn, mirns));
  const found = new Map(
    rows.map((row): [string, Site] => [row.mirn, { ...row, history: [], reads: [], cases: [] }]),
  );
  if (found.size === 0) return found;

  const history = await db.select().from(entries).where(inArray(entries.mirn, mirns)).orderBy(entries.number);
  for (const { mirn, ...entry } of history) found.get(mirn)?.history.push(entry);

  const standing = await db
    .select(columnsExcept(reads, 'replacedAt'))
    .from(reads)
    .where(and(inArray(reads.mirn, mirns), isNull(reads.replacedAt)))
    .orderBy(reads.from);
  for (const { mirn, ...read } of standing) found.get(mirn)?.reads.push(read);

  const states = await db
    .select()
    .from(siteCases)
    .where(inArray(siteCases.mirn, mirns))
    .orderBy(siteCases.sequence);
  for (const { mirn, state, deadlines } of await withDeadlines(db, states, ({ caseId }) => caseId))
    found.get(mirn)?.cases.push({ ...state, deadlines });
  return found;
}

export async function loadSite(db: Db, mirn: string): Promise<Site | undefined> {
  return (await loadSites(db, [mirn])).get(mirn);
}

export interface SiteChange {
  before: Site | undefined;
  after: Site;
}

/** Writes what is not the same object as before, cases apart. */
export async function saveSites(tx: Db, changes: SiteChange[], now: Date): Promise<void> {
  const described = changes
    .filter(({ before, after }) => before?.details !== after.details)
    .map(({ after }) => after);
  await saveDetails(tx, described);

  const entered = changes.flatMap(({ before, after: { mirn, history } }) =>
    history.slice(before?.history.length).map((entry) => ({ ...entry, mirn })),
  );
  await insertAll(tx, entries, entered);

  const replaced = changes.flatMap(
    ({ before, after }) => before?.reads.filter((read) => !after.reads.includes(read)) ?? [],
  );
  if (replaced.length > 0)
    await tx
      .update(reads)
      .set({ replacedAt: now })
      .where(
        inArray(
          reads.messageId,
          replaced.map(({ messageId }) => messageId),
        ),
      );
  const taken = changes.flatMap(({ before, after }) =>
    after.reads
      .filter((read) => !before?.reads.includes(read))
      .map((read) => ({ ...read, mirn: after.mirn, replacedAt: null })),
  );
  await insertAll(tx, reads, taken);
}

/** Its case, which holds the deadlines, must be saved first. */
export function saveSiteCase(tx: Db, mirn: string, { deadlines: _, ...state }: SiteCase): Promise<void> {
  return saveStates(tx, [{ caseId: state.caseId, mirn, state }]);
}

/** The highest numeric MIRN that starts with some digits. */
export function lastMirn(db: Db, prefix: string): Promise<string | null> {
  const range = between(sites.mirn, prefix.padEnd(10, '0'), prefix.padEnd(10, '9'));
  return highestOf(db, sites.mirn, and(range, sql`${sites.mirn} ~ '^[0-9]+$'`));
}
