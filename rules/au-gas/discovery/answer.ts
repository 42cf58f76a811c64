import { COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { Answer, Candidate, Enquiry } from '../../../schemas/au-gas/discovery/enquiry.ts';
import { DISCOVERY_FAULTS, DISCOVERY_EVENTS as EVENTS } from '../../../schemas/au-gas/discovery/events.ts';
import { MOST_MATCHES } from '../../../schemas/au-gas/discovery/transactions.ts';
import type { Address } from '../../../schemas/au-gas/registry/details.ts';
import { type Fault, fault, when } from '../../../schemas/core/faults.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { distinct } from '../../core/lists.ts';
import { checksumFaults } from '../registry/checksum.ts';
import { holdsRole, type RegionContext, suspensionFaults } from '../registry/step.ts';
import { isAt } from './addresses.ts';
import { listingOf, standingDataOf } from './disclosure.ts';

export interface Asking extends RegionContext {
  sender: string;
}

/** A T282 is the market operator's own request (VIC CSV 6.6A). */
export function askerFaults(asking: Asking): Fault[] {
  const { region, sender } = asking;
  const entitled = holdsRole(asking, sender, 'retailer') || (region === 'vic' && sender === OPERATOR);
  return [...when(!entitled, DISCOVERY_FAULTS.notRetailer, null), ...suspensionFaults(asking)];
}

/** What refuses an enquiry before the register is consulted. */
export function requestFaults(asking: Asking, { sought, to }: Enquiry): Fault[] {
  const isMisaddressed = to && !holdsRole(asking, to, 'distributor');
  return [
    ...askerFaults(asking),
    ...when(isMisaddressed, EVENTS.notResponsible, 'to', `${to} is no network operator`),
    ...('mirn' in sought ? checksumFaults(sought) : []),
    ...('address' in sought ? premisesFaults(sought.address) : []),
  ];
}

/** WA cl 74(3)(a). It also keeps a whole street from being listed. */
function premisesFaults(address: Address): Fault[] {
  if (address.houseNumber ?? address.lotNumber ?? address.buildingName) return [];
  const remedy = 'Give a house number, a lot number or a building name.';
  return [{ ...fault(COMMON_EVENTS.missing, 'houseNumber'), remedy }];
}

/** WA cl 75 */
export function answer(asking: Asking, enquiry: Enquiry, candidates: Candidate[]): Answer {
  const { sought, to, customerConsent } = enquiry;
  const refused = requestFaults(asking, enquiry);
  if (refused.length > 0) {
    const networks = to && holdsRole(asking, to, 'distributor') ? [to] : [];
    return { matches: [], faults: refused, warnings: [], networks };
  }

  const found = candidates.filter(({ mirn, details }) =>
    'mirn' in sought ? mirn === sought.mirn : isAt(sought, details.address),
  );
  const served = found.filter(({ network }) => !to || network === to);
  const live = served.filter(({ status }) => status !== 'Deregistered');
  const none = {
    matches: [],
    faults: [],
    warnings: [],
    networks: to ? [to] : distinct(served.map(({ network }) => network)),
  };
  const [site, second] = live;

  if (!site)
    return {
      ...none,
      faults: [served.length > 0 ? fault(EVENTS.deregistered, null) : notFound(asking, enquiry, found)],
    };
  if (second) {
    const count = live.length > MOST_MATCHES ? `the first ${MOST_MATCHES} of ${live.length}` : live.length;
    const warnings = [fault(EVENTS.several, null, `${count} are listed`)];
    return { ...none, matches: live.slice(0, MOST_MATCHES).map(listingOf), warnings };
  }
  // Cl 72(6) and (7): neither a list nor a retailer's own MIRN needs consent.
  return customerConsent || site.retailer === asking.sender
    ? { ...none, matches: [standingDataOf(site, asking.region)] }
    : { ...none, faults: [fault(DISCOVERY_FAULTS.noConsent, 'customerConsent')] };
}

function notFound({ region }: Asking, { sought }: Enquiry, elsewhere: Candidate[]): Fault {
  if ('mirn' in sought) {
    const isGas = elsewhere.length > 0 || sought.mirn.startsWith('5');
    return fault(isGas ? EVENTS.notResponsible : EVENTS.notGas, 'mirn', sought.mirn);
  }
  const interstate = 'address' in sought && sought.address.state !== region.toUpperCase();
  return fault(interstate || elsewhere.length > 0 ? EVENTS.outsideArea : EVENTS.noAddress, null);
}
