import type { z } from 'zod';
import { COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import { SMALL_USE_LIMIT } from '../../../schemas/au-gas/registry/codes.ts';
import { REGISTER_EVENTS as EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import type { NewConnection } from '../../../schemas/au-gas/registry/messages.ts';
import type { Site, StandingData } from '../../../schemas/au-gas/registry/site.ts';
import { type Fault, refuse, when } from '../../../schemas/core/faults.ts';
import { accept } from '../../core/decision.ts';
import { checksumFaults } from './checksum.ts';
import { providerFaults } from './data-changes.ts';
import { standingDataNotices } from './notices.ts';
import { hasShipper, isSuspended, participantOf, zoneOn } from './participants.ts';
import { holdsRole, type SiteRuling, type SiteStep, senderFaults } from './step.ts';

type Connection = z.infer<typeof NewConnection>;

/** WA cl 67 to 69. It takes effect on acceptance; its first read must then start on its day. */
export function decideConnection(step: SiteStep<Connection>): SiteRuling {
  const { body, sender, today } = step;
  const gasZone = body.transmissionZone + body.heatingValueZone;
  const zone = zoneOn(step, gasZone, today);
  const retailer = participantOf(step, body.retailer) ?? '';
  const isRetailer = holdsRole(step, retailer, 'retailer');
  const faults = [
    ...checksumFaults(body),
    ...loadFaults(step),
    ...senderFaults(step, 'distributor', EVENTS.notNetwork),
    ...when(step.taken, EVENTS.exists, 'mirn'),
    ...when(!zone, EVENTS.unknownZone, 'heatingValueZone', gasZone),
    ...when(
      zone && zone.network !== sender,
      EVENTS.otherNetwork,
      'heatingValueZone',
      `${gasZone} is another network’s zone`,
    ),
    ...when(body.network && participantOf(step, body.network) !== sender, EVENTS.otherNetwork, 'network'),
    ...when(!isRetailer, EVENTS.notUser, 'retailer', body.retailer),
    ...when(isSuspended(step, retailer, today), COMMON_EVENTS.inactive, 'retailer'),
    ...when(isRetailer && !hasShipper(step, retailer, gasZone, today), EVENTS.noShipper, 'retailer'),
    ...when(body.date > today, EVENTS.connectionInFuture, 'date'),
    ...providerFaults(step, body.details),
  ];
  if (faults.length > 0) return refuse(...faults);

  const items: StandingData = {
    status: 'Commissioned',
    retailer,
    retailerSince: body.date,
    network: sender,
    gasZone,
    meterType: body.meterType,
    smallUse: body.meterType === 'Basic' && Number(body.annualConsumption ?? 0) < SMALL_USE_LIMIT,
    annualConsumption: body.annualConsumption ?? null,
    baseLoad: body.baseLoad ?? null,
    heatingRate: body.heatingRate ?? null,
  };
  const site = newSite(
    { mirn: body.mirn, region: step.region, inherited: false, details: body.details ?? {} },
    items,
    step.at,
  );
  const change = { effectiveOn: body.date, reason: 'DCR007', changedBy: sender, items } as const;
  return accept([{ connected: site }, ...standingDataNotices({ ...step, site }, change)]);
}

/** A site as its network operator connects it, on the day from which its first retailer holds it. */
export function newSite(
  about: Pick<Site, 'mirn' | 'region' | 'inherited' | 'details'>,
  items: StandingData,
  recordedAt: Date,
): Site {
  const { retailerSince: effectiveOn, network: changedBy } = items;
  const first = {
    ...items,
    number: 1,
    effectiveOn,
    recordedAt,
    reason: 'DCR007',
    changedBy,
    changed: Object.keys(items),
  } as const;
  return { ...about, commissionedOn: effectiveOn, history: [first], reads: [], cases: [] };
}

/** What each market needs in order to estimate a basic meter's use (ICD 8.3.3.1). */
function loadFaults({ region, body }: SiteStep<Connection>): Fault[] {
  const needed = region === 'sa' ? (['baseLoad', 'heatingRate'] as const) : (['annualConsumption'] as const);
  return needed.flatMap((field) =>
    when(body.meterType === 'Basic' && !body[field], COMMON_EVENTS.missing, field, 'a basic meter needs it'),
  );
}
