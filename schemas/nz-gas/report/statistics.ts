import { optional } from '../../core/layouts/field.ts';
import { code, date, decimal, month, whole, word } from '../../core/layouts/fields.ts';
import { layout } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { icp } from '../registry/icp.ts';
import { PARAMETERS } from '../registry/parameters.ts';

const { status } = PARAMETERS.status;
const { retailer, allocationGroup } = PARAMETERS.retailer;

/** PR-070's first five sets of statistics. */
export const ICP_SETS = [
  'Retailer',
  'Distributor',
  'Meter owner',
  'Gas gate',
  'Gas gate and retailer',
] as const;

export const ICP_STATISTICS = layout('', {
  month: month('Month'),
  set: word('Set', ICP_SETS),
  gasGate: optional(code('Gas Gate', 8)),
  participant: optional(participantCode('Participant')),
  status: { ...status, label: 'Status' },
  count: whole('ICPs', 9),
});

/** PR-070's sixth set of statistics, in its order. */
export const ACTIVITIES = {
  onlineEnquiries: 'ICP online enquiries',
  batchEnquiries: 'ICP batch enquiries',
  enquiries: 'Total ICP enquiries',
  added: 'ICPs added to the registry',
  changed: 'ICPs changed',
  decommissioned: 'ICPs decommissioned',
  'GNT-S': 'Standard switch requests (GNT-S)',
  'GNT-SM': 'Move switch requests (GNT-SM)',
  GNT: 'Switch requests (GNT)',
  GAN: 'Switch acceptance notices (GAN)',
  GTN: 'Switch transfer notices (GTN)',
  GNW: 'Switch withdrawal requests (GNW)',
  'GAW-A': 'Switch withdrawal acceptances (GAW-A)',
  'GAW-R': 'Switch withdrawal rejections (GAW-R)',
  GNC: 'Switch reading renegotiation requests (GNC)',
  'GAC-A': 'Switch reading renegotiation acceptances (GAC-A)',
  'GAC-R': 'Switch reading renegotiation rejections (GAC-R)',
} as const;
export type Activity = keyof typeof ACTIVITIES;

export const ACTIVITY_STATISTICS = layout('', {
  month: month('Month'),
  statistic: word('Statistic', Object.values(ACTIVITIES)),
  value: whole('Value', 9),
});

/** PR-190 */
export const COST_ALLOCATION = layout('DET', {
  month: month('Month'),
  retailer,
  count: whole('Number of ICPs', 9),
  total: whole('Total ICPs', 9),
  ratio: decimal('Cost Allocation Ratio', 1, 6),
});

/** PR-230, headed as its example is. The volumes are in bytes, as its table says. */
export const GIEP_STATISTICS = layout('', {
  month: { ...month('Month'), format: 'MMYYYY', toCell: (value) => value.slice(5) + value.slice(0, 4) },
  participant: participantCode('Participant'),
  filesSent: whole('Uploads', 9),
  bytesSent: whole('Uploads KB', 15),
  filesReceived: whole('Downloads', 9),
  bytesReceived: whole('Downloads KB', 15),
  filesRejected: whole('Rejects', 9),
});

const ATTRIBUTES = {
  gasGate: optional(code('Physical Gas Gate', 8)),
  notionalGasGate: optional(code('Notional Gas Gate', 8)),
  retailer: optional(retailer),
  status,
  allocationGroup: optional(allocationGroup),
};

/** PR-250 */
export const ATTRIBUTE_SUMMARY = layout('DET', { ...ATTRIBUTES, count: whole('ICP Count', 9) });
export const ATTRIBUTE_LIST = layout('DET', { icp, ...ATTRIBUTES, switchInDate: date('Switch In Date') });
