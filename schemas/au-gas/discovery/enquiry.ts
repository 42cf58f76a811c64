import type { Fault } from '../../core/faults.ts';
import type { IsoDate } from '../../core/time.ts';
import type { Address, SiteDetails } from '../registry/details.ts';
import type { StandingData } from '../registry/site.ts';
import type { Disclosed } from './transactions.ts';

/** A MIRN, an address in parts, or an address on one line. */
export type Sought = { mirn: string; checksum: number } | { address: Address } | { addressLine: string };

export interface Enquiry {
  sought: Sought;
  /** The network operator that was asked, unless the market operator was. */
  to?: string | undefined;
  customerConsent: boolean;
  /** Of its row in a T282. */
  line?: number;
}

/** A MIRN as the register has it on the day of an enquiry. */
export interface Candidate
  extends Pick<StandingData, 'status' | 'retailer' | 'network' | 'gasZone' | 'meterType'> {
  mirn: string;
  details: SiteDetails;
  lastReadDate: IsoDate | null;
}

/** Where to look for candidates. A site must have one of the values given for each part. */
export type Search =
  | { mirn: string }
  | { parts: Record<'postcode' | 'suburb' | 'streetName', string[]> & { houseNumber?: string[] } };

export interface Answer {
  matches: Disclosed[];
  /** Why there are none. */
  faults: Fault[];
  warnings: Fault[];
  /** The network operators in whose place it was given. */
  networks: string[];
}
