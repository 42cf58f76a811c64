import { loadSite } from '../../../db/au-gas/registry/sites.ts';
import { caseAt } from '../../../rules/au-gas/registry/decider.ts';
import { SITE_PROCESSES } from '../../../rules/au-gas/registry/processes.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import { AU_METER_DATA } from '../../../schemas/au-gas/registry/site.ts';
import type { Case } from '../../../schemas/core/cases/case.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, inMarketTime, onSubject } from '../../core/transaction.ts';
import { applyPendingAtSites } from './apply-pending.ts';
import { meterDataActivities } from './meter-data.ts';
import type { MeterDataActivities, SiteActivities } from './types.ts';

export function auRegistryActivities(
  dependencies: Dependencies,
): WithFailures<SiteActivities & MeterDataActivities> {
  const casesOf = (site: Site | undefined, kind: string): Case[] =>
    site?.cases.filter((each) => each.kind === kind).map((each) => caseAt(site, each)) ?? [];

  return {
    ...meterDataActivities(dependencies),

    applySiteMessage: (kind, mirn, throughId) =>
      onSubject(dependencies, mirn, async (transaction) => {
        const [site] = await applyPendingAtSites(transaction, [mirn], { throughId, askedBy: kind });
        return casesOf(site, kind);
      }),

    endSitePeriod: (kind, mirn, firedAt) =>
      onSubject(dependencies, mirn, async (transaction) => {
        const until = inMarketTime(transaction, firedAt);
        const [site] = await applyPendingAtSites(transaction, [mirn], { until, askedBy: kind });
        return casesOf(site, kind);
      }),

    readSiteCases: (kind, mirn) =>
      onSubject(dependencies, mirn, async ({ tx }) => casesOf(await loadSite(tx, mirn), kind)),

    failures: {
      kinds: SITE_PROCESSES.map(({ kind }) => kind),
      decide: 'applySiteMessage',
      timers: ['endSitePeriod'],
      // The kind '' names no process as the asker, so every workflow whose case moves is woken.
      leadingArguments: [''],
      batch: { kind: AU_METER_DATA, decideRows: 'loadReads', answer: 'answerMeterData' },
    },
  };
}
