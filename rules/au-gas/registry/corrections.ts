import type { z } from 'zod';
import { REGISTER_EVENTS as EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import type { RegisterCorrection } from '../../../schemas/au-gas/registry/messages.ts';
import { fault, refuse, when } from '../../../schemas/core/faults.ts';
import { accept } from '../../core/decision.ts';
import { distinct } from '../../core/lists.ts';
import { addDays } from '../../core/time/dates.ts';
import { hasOpenCase } from './checks.ts';
import { entryOn, transactionsOf } from './history.ts';
import { amend } from './notices.ts';
import type { KnownSiteStep, SiteRuling } from './step.ts';
import { textNotice } from './text-notices.ts';

const CORRECTABLE = {
  newConnection: {
    undoes: 'DCR007',
    reason: 'DCR008',
    notLatest: EVENTS.connectionNotLatest,
    tooOld: EVENTS.connectionTooOld,
  },
  permanentRemoval: {
    undoes: 'DCR006',
    reason: 'DCR003',
    notLatest: EVENTS.removalNotLatest,
    tooOld: EVENTS.removalTooOld,
  },
} as const;

/** WA cl 33 and 50(a). A wrong connection is deregistered from its first day, so its MIRN is never used again. */
export function decideCorrection(step: KnownSiteStep<z.infer<typeof RegisterCorrection>>): SiteRuling {
  const { id, body, site, sender, today, timers } = step;
  const { undoes, reason, notLatest, tooOld } = CORRECTABLE[body.of];
  const latest = transactionsOf(site).at(-1);
  if (latest?.reason !== undoes) return refuse(fault(notLatest, 'of'));
  const faults = [
    ...when(hasOpenCase(site), EVENTS.conflict, 'mirn'),
    ...when(latest.effectiveOn !== body.date, EVENTS.otherDate, 'date', `it was ${latest.effectiveOn}`),
    ...when(latest.effectiveOn < addDays(today, -timers.historyDays), tooOld, 'date'),
  ];
  if (faults.length > 0) return refuse(...faults);

  const status = entryOn(site.history.slice(0, latest.number - 1), body.date)?.status ?? 'Deregistered';
  const contents = {
    'Transaction corrected': `${body.of} on ${body.date}`,
    'Initiating reference': String(id),
  };
  return accept([
    ...distinct([sender, latest.retailer]).map((to) =>
      textNotice(step, { to, flow: 'ECNND-CONF-NOTF' }, contents),
    ),
    ...amend(step, { effectiveOn: body.date, reason, changedBy: sender, items: { status } }),
  ]);
}
