import { optional } from '../../core/layouts/field.ts';
import { allOptional } from '../../core/layouts/field-sets.ts';
import { code, date, oneOf, optionalText, text, yesNo } from '../../core/layouts/fields.ts';
import { layout } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { icp } from '../registry/icp.ts';
import { GAS_GATE_TYPES } from '../registry/reference.ts';
import { localMoment } from './fields.ts';

export const GAS_GATE = {
  distributor: participantCode('Responsible Distributor Code'),
  gasGate: code('Gas Gate Code', 8),
  name: text('Gas Gate Name', 100),
  ...allOptional({
    parent: code('Parent Gas Gate Code', 8),
    notionalDeliveryPoint: code('Notional Delivery Point Code', 8),
    noticeDate: date('Notice Date'),
    from: date('Start Date'),
    to: date('End Date'),
    type: oneOf('ICP Type', GAS_GATE_TYPES),
    metering: text('Metering Type', 9),
    tso: participantCode('Responsible TSO'),
    shared: yesNo('Shared'),
    allocated: yesNo('Allocated'),
    allocationFrom: date('Allocation Start Date'),
    allocationTo: date('Allocation End Date'),
    comments: text('Comments', 64),
  }),
};

/** PR-120 */
export const GAS_GATE_TABLE = layout('DET', {
  ...GAS_GATE,
  inputAt: optional(localMoment('Audit Input Date/Time')),
  inputBy: optionalText('Input By', 200),
  deletedAt: optional(localMoment('Audit Deletion Date/Time')),
  deletedBy: optionalText('Deleted By', 200),
});

/** The end date of a trading period that is still running. */
export const STILL_TRADING = '9999-12-31';

/** PR-220 */
export const TRADING = layout('DET', {
  consumptionPeriod: { ...text('Consumption Period', 7), format: 'Mmm-yy' },
  gasGate: GAS_GATE.gasGate,
  retailer: participantCode('Retailer Participant Code'),
  from: date('Start Trading Date'),
  to: date('End Trading Date'),
  icp,
});

/** `Feb-13` */
export function shortMonth(day: string): string {
  return `${new Date(day).toLocaleString('en-US', { month: 'short', timeZone: 'UTC' })}-${day.slice(2, 4)}`;
}
