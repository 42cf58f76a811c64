import { CHANGE_REASONS, type ChangeReason } from '../../../schemas/au-gas/registry/codes.ts';
import { STANDING_DATA_UPDATE } from '../../../schemas/au-gas/registry/messages.ts';
import type { Entry, StandingData } from '../../../schemas/au-gas/registry/site.ts';
import type { RecordOf } from '../../../schemas/core/layouts/layout.ts';
import { distinct } from '../../core/lists.ts';
import { marketTimestamp, startOfGasDay } from '../../core/time/gas-days.ts';
import { noticeOf } from '../asexml/mail.ts';
import { withChecksum } from './checksum.ts';
import { type Change, standingOn } from './history.ts';
import { gboIdOf, zoneOn } from './participants.ts';
import type { SiteContext, SiteEffect } from './step.ts';

const NEW_TO_RETAILER: ChangeReason[] = ['DCR001', 'DCR002', 'DCR007'];

/** Changes the register, and tells the retailer and the network operator (WA cl 53). */
export function amend(context: SiteContext, change: Change, caseId?: string): SiteEffect[] {
  return [{ change }, ...standingDataNotices(context, change, caseId)];
}

/** DSD. A party that is new to the site gets all its standing data, and any other gets what has changed. */
export function standingDataNotices(context: SiteContext, change: Change, caseId?: string): SiteEffect[] {
  const before = standingOn(context.site, change.effectiveOn);
  const after = { ...before, ...change.items };
  const isNewTo = (party: string): boolean =>
    party === after.retailer ? NEW_TO_RETAILER.includes(change.reason) : party === change.items.network;
  // A backdated change concerns whoever holds the site today, too.
  const holder = change.items.retailer ? [] : [standingOn(context.site, context.today).retailer];
  return distinct([after.retailer, ...holder, before.network, after.network]).map((to) => {
    const record = {
      ...withChecksum(context.site.mirn),
      ...(isNewTo(to) ? wholeOf(context, after) : itemsOf(context, change.items)),
      modifiedAt: marketTimestamp(startOfGasDay(context.region, change.effectiveOn)),
      modifiedBy: gboIdOf(context, change.changedBy),
      reason: change.reason,
      description: CHANGE_REASONS[change.reason],
    };
    return { notice: noticeOf(context, { to, flow: 'DSD', caseId }, STANDING_DATA_UPDATE, record) };
  });
}

function wholeOf(context: SiteContext, entry: Entry): Update {
  const lastResort = zoneOn(context, entry.gasZone, context.today)?.lastResort;
  return { ...itemsOf(context, entry), lastResort: lastResort && gboIdOf(context, lastResort) };
}

type Update = Partial<RecordOf<typeof STANDING_DATA_UPDATE.fields>>;

function itemsOf(context: SiteContext, items: Partial<StandingData>): Update {
  const { status, smallUse, meterType, gasZone, network, retailer } = items;
  return {
    status,
    smallUse,
    meterType,
    commissionedOn: status && context.site.commissionedOn,
    baseLoad: items.baseLoad ?? undefined,
    heatingRate: items.heatingRate ?? undefined,
    transmissionZone: gasZone?.slice(0, 2),
    heatingValueZone: gasZone?.slice(2),
    network: network && gboIdOf(context, network),
    retailer: retailer && gboIdOf(context, retailer),
  };
}
