import { optional } from '../../core/layouts/field.ts';
import { pick } from '../../core/layouts/field-sets.ts';
import { code, date, month, oneOf, whole } from '../../core/layouts/fields.ts';
import { type Fields, layout } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { icp } from '../registry/icp.ts';
import { GAS_GATE } from './gas-gates.ts';
import { ICP_LIST } from './icp-list.ts';

export const TIMED_MAINTENANCE = {
  NEW: 'Distributor adds a new ICP',
  DST: 'Distributor makes an ICP ready',
  RET: 'Retailer uplifts an ICP',
  GGT: 'Gas gate table maintenance',
  LFC: 'Loss factor maintenance',
} as const;
export type TimedMaintenance = keyof typeof TIMED_MAINTENANCE;

/** In business days: to enter an event (rules 51, 53 and 54), and of notice for a table (rules 45 and 48). */
export const DAYS_ALLOWED = { entry: 2, notice: 20 };

const WHO = {
  participant: participantCode('Participant Code'),
  maintenanceType: oneOf('Maintenance Type', TIMED_MAINTENANCE),
};
const BREACH = {
  ...WHO,
  inputDate: date('Input Date'),
  effectiveDate: date('Effective Date'),
  daysOverdue: whole('Days Overdue', 5),
  icp: optional(icp),
};
const row = <F extends Fields>(variable: F) => layout('DET', { ...BREACH, ...variable });

const ADDED = {
  ...pick(ICP_LIST, 'distributor', 'createdOn', 'unit', 'number', 'street', 'suburb', 'town', 'postCode'),
  ...pick(ICP_LIST, 'region', 'propertyName', 'addressReference'),
};

/** PR-110's detail: a row's layout goes by its maintenance type. */
export const MAINTENANCE_DETAIL = {
  NEW: row(ADDED),
  DST: row({
    ...ADDED,
    ...pick(ICP_LIST, 'gasGate', 'icpType', 'networkPressure', 'altitude', 'loadSheddingCategory'),
    ...pick(ICP_LIST, 'installationDetails', 'expectedRetailer', 'networkReference', 'maximumHourlyQuantity'),
    ...pick(ICP_LIST, 'networkPriceCategory', 'lossFactorCode', 'networkPriceDetails', 'pricingReference'),
  }),
  RET: row(pick(ICP_LIST, 'retailer', 'allocationGroup', 'profileCode', 'meterOwner', 'retailerReference')),
  GGT: row({ ...pick(GAS_GATE, 'distributor', 'gasGate', 'name', 'notionalDeliveryPoint'), ...GAS_GATE }),
  LFC: row({
    distributor: GAS_GATE.distributor,
    lossFactorCode: code('Loss Factor Code', 7),
    ...pick(GAS_GATE, 'from', 'to'),
  }),
};

export const MAINTENANCE_SUMMARY = layout('DET', {
  month: month('Month'),
  ...WHO,
  count: whole('Number of Non-compliant Events', 6),
});
