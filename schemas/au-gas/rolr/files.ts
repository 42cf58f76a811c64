import type { Table } from '../../core/layouts/layout.ts';
import type { SiteDetails } from '../registry/details.ts';
import { BULK_STANDING_DATA } from '../registry/extracts.ts';
import type { Region } from '../registry/regions.ts';
import type { MeterRead, Site, StandingRow } from '../registry/site.ts';
import { type Customer, T900, T1010 } from './customers.ts';
import * as LAYOUTS from './layouts.ts';

export type FileParty = 'operator' | 'retailer' | 'failed' | 'network' | 'lastResort' | 'parties';

interface RolrFile {
  title: string;
  from: FileParty;
  to: FileParty;
  /** For each market that has the file. */
  layouts: Partial<Record<Region, Table>>;
}

const everywhere = (layout: Table): RolrFile['layouts'] => ({ wa: layout, sa: layout, vic: layout });

function file(title: string, from: FileParty, to: FileParty, layouts: RolrFile['layouts']): RolrFile {
  return { title, from, to, layouts };
}

/** By their types in the mailbox. */
export const ROLR_FILES = {
  T900: file('Monthly customer and site details', 'retailer', 'operator', everywhere(T900)),
  T970: file('Customer and site details', 'operator', 'lastResort', everywhere(LAYOUTS.T970)),
  T980: file('List of RoLR transfers', 'operator', 'network', everywhere(LAYOUTS.T980)),
  T1000: file('MIRN standing data', 'network', 'lastResort', {
    ...everywhere(LAYOUTS.T1000),
    vic: LAYOUTS.T1000_VIC,
  }),
  T1005: file('Account creation', 'network', 'lastResort', everywhere(LAYOUTS.T1005)),
  'T1005-NO-METER': file('MIRNs without meters', 'network', 'lastResort', everywhere(LAYOUTS.WITHOUT_METERS)),
  T1010: file('The failed retailer’s customers', 'failed', 'lastResort', everywhere(T1010)),
  T1050: file('Cancelled service orders', 'network', 'lastResort', everywhere(LAYOUTS.T1050)),
  T1060: file('Meter fixes', 'operator', 'lastResort', everywhere(LAYOUTS.T1060)),
  T1070: file('Accelerated and cancelled transfers', 'operator', 'parties', {
    sa: LAYOUTS.T1070,
    vic: LAYOUTS.T1070,
  }),
  'PROV-ROLR-TFR': file('MIRNs transferred to the RoLR', 'operator', 'network', {
    wa: LAYOUTS.TRANSFERRED_WA,
    sa: LAYOUTS.TRANSFERRED_SA,
  }),
  'PROV-ROLR-CNCL-TX': file('Cancelled transactions', 'operator', 'parties', { wa: LAYOUTS.CANCELLED_WA }),
  'PROV-BSD': file('Standing data of the moved MIRNs', 'operator', 'lastResort', { wa: BULK_STANDING_DATA }),
};
export type FileType = keyof typeof ROLR_FILES;

/** What the files say of a MIRN that has moved. */
export interface MovedSite extends Pick<Site, 'inherited'> {
  /** The entry that moved it. */
  standing: StandingRow;
  details: SiteDetails;
  lastRead: Pick<MeterRead, 'to' | 'index'> | null;
  /** Its rows in the failed retailer's latest lists. */
  T900: Customer | null;
  T1010: Customer | null;
}

export interface CancelledOrder {
  mirn: string;
  /** The job enquiry code. */
  jobCode: string;
  instructions: string;
}
