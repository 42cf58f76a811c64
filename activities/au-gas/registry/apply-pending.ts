import { loadSites, saveSiteCase, saveSites } from '../../../db/au-gas/registry/sites.ts';
import { saveCase } from '../../../db/core/cases/save.ts';
import { recordVerdicts } from '../../../db/core/inbox/messages.ts';
import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { undecidedAt } from '../../../db/core/inbox/undecided.ts';
import { siteContext, siteDecider } from '../../../rules/au-gas/registry/decider.ts';
import { SITE_PROCESSES } from '../../../rules/au-gas/registry/processes.ts';
import type { SiteContext, SiteEffect, SiteMessage } from '../../../rules/au-gas/registry/step.ts';
import {
  applyEffects,
  begin,
  caseChanges,
  effectsOf,
  passTime,
  receive,
} from '../../../rules/core/changes.ts';
import { groupBy } from '../../../rules/core/lists.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import type { Transaction } from '../../core/transaction.ts';
import { notifyRequests } from '../service-request/notify.ts';
import { sendOutgoing } from './mail.ts';

interface Options {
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
  { throughId, until, act, askedBy }: Options,
): Promise<Site[]> {
  const { tx, store, now } = transaction;
  const { refData } = store;
  const loaded = await loadSites(tx, mirns);
  const kinds = SITE_PROCESSES.map(({ kind }) => kind);
  const waiting = groupBy(
    await undecidedAt(tx, { kinds, subjects: mirns, throughId }),
    ({ subject }) => subject,
  );

  const all = mirns.map((mirn) => {
    let changes = begin(siteDecider, loaded.get(mirn), refData);
    for (const message of waiting.get(mirn) ?? []) changes = receive(changes, message as SiteMessage);
    if (!until) return changes;
    changes = passTime(changes, until);
    const effects = changes.state && act?.(siteContext(changes.state, { at: until, refData }));
    return applyEffects(changes, effects ?? [], until);
  });

  const sites = all.flatMap(({ loaded: before, state: after }) => (after ? [{ before, after }] : []));
  await saveSites(tx, sites, now);
  const cases = all.flatMap((changes) => caseChanges(changes).cases);
  for (const { current, ...change } of cases) {
    await saveCase(tx, change);
    await saveSiteCase(tx, change.after.subject, current);
  }
  const applied = all.flatMap((changes) => changes.applied);
  await recordVerdicts(
    tx,
    all.flatMap(({ verdicts }) => verdicts),
    now,
  );
  await sendOutgoing(transaction, effectsOf({ applied }, 'notice', 'mail'));
  await notifyRequests(tx, effectsOf({ applied }, 'siteEvent'));
  const unaware = cases.map(({ after }) => after).filter(({ kind }) => kind !== askedBy);
  await requestWakeups(tx, unaware);
  return sites.map(({ after }) => after);
}
