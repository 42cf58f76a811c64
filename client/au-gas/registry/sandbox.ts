import { lastMirn, saveSites } from '../../../db/au-gas/registry/sites.ts';
import { lockSubject } from '../../../db/core/locks.ts';
import { noteAmendment } from '../../../db/core/store/store.ts';
import { withChecksum } from '../../../rules/au-gas/registry/checksum.ts';
import {
  SANDBOX_SITES,
  type SandboxSetting,
  sandboxSite,
} from '../../../rules/au-gas/registry/sandbox-site.ts';
import type { RegionContext } from '../../../rules/au-gas/registry/step.ts';
import { rolesInRegion } from '../../../rules/au-gas/roles.ts';
import { holdsOn } from '../../../rules/core/time/dates.ts';
import type { SandboxMirn, SandboxMirnsRequest } from '../../../schemas/au-gas/registry/api.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { fault, when } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { WRONG_ROLE } from '../../../schemas/core/market-faults.ts';
import { Refusal } from '../../core/refusal.ts';
import { inMarket, type Session } from '../../core/session.ts';
import { occasionFor } from './register.ts';

/** Adds MIRNs to a market's register, numbered on from the last. */
export async function createSandboxMirns(
  session: Session,
  region: Region,
  { count, ...request }: SandboxMirnsRequest,
): Promise<SandboxMirn[]> {
  const { engine, now } = inMarket(session, region);
  const context = occasionFor(session, region);
  const setting = settingFor(context, request);
  const { prefix } = SANDBOX_SITES[region];
  return engine.db.transaction(async (tx) => {
    await lockSubject(tx, 'sandbox MIRN numbers');
    const last = Number((await lastMirn(tx, prefix))?.slice(prefix.length) ?? 0);
    const made = Array.from({ length: count }, (_, index) => sandboxSite(context, last + index + 1, setting));
    await saveSites(
      tx,
      made.map((after) => ({ before: undefined, after })),
      now,
    );
    await noteAmendment(tx, now);
    return made.map(({ mirn, commissionedOn }) => ({
      ...withChecksum(mirn),
      network: setting.network,
      commissionedOn,
    }));
  });
}

function settingFor(
  { refData, region, today }: RegionContext,
  request: Omit<SandboxMirnsRequest, 'count'>,
): SandboxSetting {
  const { holdersOf, holdsRole } = rolesInRegion(region);
  const { retailer } = request;
  const zone = refData.gasZones.find((each) => each.region === region && holdsOn(each, today));
  const network = zone?.network ?? holdersOf(refData, 'distributor', today)[0];
  const isRetailer = holdsRole(refData, retailer, 'retailer', today);
  const faults = when(!isRetailer, WRONG_ROLE, 'retailer', `${retailer} has no retailer role on ${today}`);
  if (!network) faults.push(fault(GENERAL_FAULTS.unknownReference, null, 'a MIRN needs a distributor'));
  if (!network || faults.length > 0) throw new Refusal('invalid', faults);
  const [meterOwner] = holdersOf(refData, 'meterOwner', today);
  return { ...request, network, meterOwner, gasZone: zone?.code ?? SANDBOX_SITES[region].gasZone };
}
