import type { PeriodView, StandingView } from '../../../schemas/au-gas/registry/api.ts';
import { checksumOf } from '../../../schemas/au-gas/registry/checksum.ts';
import type { BULK_STANDING_DATA } from '../../../schemas/au-gas/registry/extracts.ts';
import type { Entry, Site, StandingRow } from '../../../schemas/au-gas/registry/site.ts';
import type { RecordOf } from '../../../schemas/core/layouts/layout.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { addDays, laterOf } from '../../core/time/dates.ts';
import { timelineOf } from './history.ts';
import { gboIdOf, zoneOn } from './participants.ts';
import type { RegionContext } from './step.ts';

export function viewOfStanding(
  context: RegionContext,
  { number: _, changed: __, ...row }: StandingRow,
): StandingView {
  return {
    ...row,
    checksum: checksumOf(row.mirn),
    region: context.region,
    lastResort: zoneOn(context, row.gasZone, context.today)?.lastResort ?? null,
    recordedAt: row.recordedAt.toISOString(),
  };
}

export function rowOf({ mirn, commissionedOn }: Site, entry: Entry): StandingRow {
  return { ...entry, mirn, commissionedOn };
}

/** The standing data of each stretch of days between two dates. */
export function periodsOf(
  context: RegionContext,
  site: Site,
  span: { from: IsoDate; to: IsoDate; asAt?: Date | undefined },
): PeriodView[] {
  const timeline = timelineOf(site.history, span.asAt);
  return timeline.flatMap((entry, index) => {
    const next = timeline[index + 1];
    const from = laterOf(entry.effectiveOn, span.from);
    const to = next && next.effectiveOn <= span.to ? addDays(next.effectiveOn, -1) : span.to;
    return from <= to ? [{ ...viewOfStanding(context, rowOf(site, entry)), from, to }] : [];
  });
}

/** A row of PROV-BSD, and most of a row of PROV-HSD. */
export function extractOf(
  context: RegionContext,
  view: StandingView,
): RecordOf<typeof BULK_STANDING_DATA.fields> {
  return {
    ...view,
    retailer: gboIdOf(context, view.retailer),
    network: gboIdOf(context, view.network),
    lastResort: view.lastResort ? gboIdOf(context, view.lastResort) : undefined,
    meterType: view.meterType === 'Basic' ? 'B' : 'I',
    transmissionZone: view.gasZone.slice(0, 2),
    heatingValueZone: view.gasZone.slice(2),
    smallUse: view.smallUse ? 'Y' : 'N',
    baseLoad: view.baseLoad ?? undefined,
    heatingRate: view.heatingRate ?? undefined,
    modifiedOn: view.effectiveOn,
    modifiedBy: gboIdOf(context, view.changedBy),
    generatedOn: context.today,
  };
}
