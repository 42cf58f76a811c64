import { optional } from '../../core/layouts/field.ts';
import { allOptional, omit, pick } from '../../core/layouts/field-sets.ts';
import { code, date, text } from '../../core/layouts/fields.ts';
import { type Layout, layout } from '../../core/layouts/layout.ts';
import type { FileVersion } from '../notification/preferences.ts';
import { icp } from '../registry/icp.ts';
import { NEW_METERING, OLD_METERING, PARAMETERS } from '../registry/parameters.ts';

const auditNumber = (event: string) => code(`${event} Event Audit Number`, 15);
const reference = (event: string) => text(`${event} Event User Reference`, 32);

const DATES = {
  icp,
  createdOn: date('ICP Creation Date'),
  commissionedOn: optional(date('Original Commissioning Event Date')),
  from: date('Event Start Date'),
  to: date('Event End Date'),
};

const network = PARAMETERS.network;
const NETWORK = {
  networkAudit: auditNumber('Network'),
  ...omit(network, 'installationDetails', 'expectedRetailer'),
};

// An ICP that is new, ready or decommissioned may lack any of these events (section 3.5).
const OTHER_EVENTS = allOptional({
  networkReference: reference('Network'),
  pricingAudit: auditNumber('Pricing'),
  ...PARAMETERS.pricing,
  pricingReference: reference('Pricing'),
  retailerAudit: auditNumber('Retailer'),
  ...PARAMETERS.retailer,
  retailerReference: reference('Retailer'),
  meteringAudit: auditNumber('Metering'),
  ...OLD_METERING,
  meteringReference: reference('Metering'),
  statusAudit: auditNumber('Status'),
  ...PARAMETERS.status,
  statusReference: reference('Status'),
});
const ADDRESS = allOptional({
  addressAudit: auditNumber('Address'),
  ...PARAMETERS.address,
  addressReference: reference('Address'),
});
const meteringAuditAgain = OTHER_EVENTS.meteringAudit;

const WITHOUT_ADDRESS = {
  ...DATES,
  ...NETWORK,
  ...pick(network, 'expectedRetailer', 'installationDetails'),
  ...OTHER_EVENTS,
};

/** Every column of PR-010, in its order. */
export const ICP_LIST = { ...WITHOUT_ADDRESS, ...ADDRESS, meteringAuditAgain, ...NEW_METERING };

/** The columns from which PR-140 selects. */
export const CURRENT_DETAILS = {
  ...omit(ICP_LIST, 'from', 'to', 'meteringAuditAgain'),
  switchDate: optional(date('Switch Date')),
};

export type IcpRow = Record<keyof typeof ICP_LIST | 'switchDate', unknown>;

/** PR-010 and PR-020 */
export function icpListLayout(address: boolean, version: FileVersion): Layout {
  return layout('DET', {
    ...WITHOUT_ADDRESS,
    ...(address && ADDRESS),
    ...(version === 'new' && { meteringAuditAgain, ...NEW_METERING }),
  });
}

/** PR-160. As printed, it has no network pressure and orders a few columns differently from PR-010. */
export function snapshotLayout(version: FileVersion): Layout {
  return layout('DET', {
    ...DATES,
    ...omit(NETWORK, 'networkPressure'),
    ...pick(network, 'installationDetails', 'expectedRetailer'),
    ...OTHER_EVENTS,
    ...pick(ADDRESS, 'addressAudit', 'unit', 'number', 'region'),
    ...ADDRESS,
    meteringAuditAgain,
    ...(version === 'new' && NEW_METERING),
  });
}

/** PR-140: the ICP, then the columns asked for, in the order asked. */
export function currentDetailsLayout(columns?: (keyof typeof CURRENT_DETAILS)[]): Layout {
  return layout('', columns ? pick(CURRENT_DETAILS, 'icp', ...columns) : CURRENT_DETAILS);
}
