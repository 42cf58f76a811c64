import { ADDRESSED, AddressEnquiry, MirnEnquiry } from '../../../schemas/au-gas/discovery/api.ts';
import type { Enquiry } from '../../../schemas/au-gas/discovery/enquiry.ts';
import { T282 } from '../../../schemas/au-gas/discovery/files.ts';
import { AU_DISCOVERY } from '../../../schemas/au-gas/discovery/kind.ts';
import { DISCOVERY_REQUEST, STANDING_DATA_REQUEST } from '../../../schemas/au-gas/discovery/transactions.ts';
import type { Address } from '../../../schemas/au-gas/registry/details.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import type { Inbound } from '../asexml/arrival.ts';

const common = {
  kind: AU_DISCOVERY,
  b2b: true,
  place: (_, { sender }) => ({ subject: sender }),
} satisfies Partial<Inbound>;

/** As JSON, by the last step of each route. */
export const ENQUIRIES = {
  address: {
    ...common,
    type: DISCOVERY_REQUEST.element,
    title: 'Find a MIRN by its address (NMIDiscoveryRequest)',
    schema: AddressEnquiry,
    transaction: DISCOVERY_REQUEST,
  },
  mirn: {
    ...common,
    type: STANDING_DATA_REQUEST.element,
    title: 'A MIRN’s standing data (NMIStandingDataRequest)',
    schema: MirnEnquiry,
    transaction: STANDING_DATA_REQUEST,
  },
} satisfies Record<string, Inbound>;

/** aseXML has no element for consent. */
export const ASEXML_ENQUIRIES: Inbound[] = Object.values(ENQUIRIES).map((inbound) => ({
  ...inbound,
  schema: inbound.transaction.schema.extend(ADDRESSED),
}));

type Body = Partial<Omit<Enquiry, 'sought'>> & { jurisdiction?: string } & (
    | Address
    | { mirn: string; checksum: number }
  );

export function enquiriesIn({ type, body }: Pick<Received, 'type' | 'body'>): Enquiry[] {
  if (type === T282.name) return (body as { enquiries: Enquiry[] }).enquiries;
  // WA cl 72(2): to lodge a request is to warrant that the customer has consented.
  const { to, customerConsent = true, jurisdiction: _, ...rest } = body as Body;
  return [{ sought: 'mirn' in rest ? rest : { address: rest }, to, customerConsent }];
}
