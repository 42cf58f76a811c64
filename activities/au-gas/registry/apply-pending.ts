import { loadSites, type SiteChange, saveSiteCase, saveSites } from '../../../db/au-gas/registry/sites.ts';
import { saveCase } from '../../../db/core/cases/save.ts';
import { recordVerdicts, undecidedAt } from '../../../db/core/inbox/messages.ts';
import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import {
  applyEffects,
  begin,
  caseAt,
  type Proceedings,
  passTime,
  receive,
  siteContext,
} from '../../../rules/au-gas/registry/decider.ts';
import { SITE_PROCESSES } from '../../../rules/au-gas/registry/processes.ts';
import type { SiteContext, SiteEffect, SiteMessage } from '../../../rules/au-gas/registry/step.ts';
import { deadlineEntries } from '../../../rules/core/cases/timeline.ts';
import { groupBy } from '../../../rules/core/lists.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import type { Subject } from '../../../schemas/core/cases/standing.ts';
import type { Transaction } from '../../core/transaction.ts';
import { notifyRequests } from '../service-request/notify.ts';
import { sendOutgoing } from './mail.ts';

interface Settling {
  /** Leave the messages that came after this one. */
  throughId?: number;
  /** Then act on the deadlines that have passed by this time. */
  until?: Date;
  /** Then do this at each site, as of `until`. */
  act?(context: SiteContext): SiteEffect[];
  /** The process whose workflow is asking, and so will hear the result without being woken. */
  askedBy?: string;
}

/**
 * Brings some locked MIRNs up to date. Their undecided messages go first, in order of receipt and
 * whatever their process, since a read may complete a transfer and a removal cancel it.
 */
export async function applyPendingAtSites(
  transaction: Transaction,
  mirns: string[],
  settling: Settling,
): Promise<Site[]> {
  const { tx, store, now } = transaction;
  const { refData } = store;
  const { throughId, until, act } = settling;
  const loaded = await loadSites(tx, mirns);
  const kinds = SITE_PROCESSES.map(({ kind }) => kind);
  const waiting = groupBy(
    await undecidedAt(tx, { kinds, subjects: mirns, throughId }),
    ({ subject }) => subject,
  );

  const outcomes = mirns.map((mirn) => {
    let sofar = begin(loaded.get(mirn));
    for (const message of waiting.get(mirn) ?? []) sofar = receive(sofar, message as SiteMessage, refData);
    if (until) sofar = passTime(sofar, until, refData);
    return until && act && sofar.site
      ? applyEffects(sofar, act(siteContext(sofar.site, until, refData)), until, refData)
      : sofar;
  });

  const changes = outcomes.flatMap(({ site, notes }) =>
    site ? [{ before: loaded.get(site.mirn), after: site, notes }] : [],
  );
  await saveSites(tx, changes, now);
  const moved: Subject[] = [];
  for (const change of changes) moved.push(...(await saveCases(transaction, change)));
  const verdicts = outcomes.flatMap((each) => each.verdicts);
  const outgoing = outcomes.flatMap((each) => each.outgoing);
  const siteEvents = outcomes.flatMap((each) => each.siteEvents);
  await recordVerdicts(tx, verdicts, now);
  await sendOutgoing(transaction, outgoing);
  await notifyRequests(tx, siteEvents);
  await requestWakeups(
    tx,
    moved.filter(({ kind }) => kind !== settling.askedBy),
  );
  return changes.map(({ after }) => after);
}

/** Gives the workflows whose cases have changed. */
async function saveCases(
  { tx, now }: Transaction,
  { before, after: site, notes }: SiteChange & Pick<Proceedings, 'notes'>,
): Promise<Subject[]> {
  const kinds = new Set<string>();
  for (const current of site.cases) {
    const was = before?.cases.find(({ caseId }) => caseId === current.caseId);
    const own = notes.filter(({ caseId }) => caseId === current.caseId);
    if (current === was && own.length === 0) continue;
    const deadlinesBefore = was?.deadlines ?? [];
    const at = own[0]?.at ?? now;
    const entries = [...deadlineEntries(deadlinesBefore, current.deadlines, at), ...own];
    await saveCase(tx, { after: caseAt(site, current), deadlinesBefore, entries, at });
    await saveSiteCase(tx, site.mirn, current);
    kinds.add(current.kind);
  }
  return [...kinds].map((kind) => ({ kind, subject: site.mirn }));
}
