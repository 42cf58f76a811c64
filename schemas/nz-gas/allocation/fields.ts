import { optional } from '../../core/layouts/field.ts';
import { code, date, decimal, month, oneOf, time, whole } from '../../core/layouts/fields.ts';
import { layout } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { ALLOCATION_GROUPS } from '../registry/codes.ts';
import type { Group } from './codes.ts';

// The fields that the allocation's files have in common.

export const period = month('Consumption Period');
export const retailer = participantCode('Allocation Participant');
export const gasGate = code('Gas Gate', 8);
export const network = participantCode('Network Code');
export const day = date('Consumption Day');
export const contract = code('Contract ID', 8);
export const estimate = optional(oneOf('Estimate Indicator', { E: 'Estimated' }));

export function allocationGroup<G extends Group>(...groups: G[]) {
  const codes = Object.fromEntries(groups.map((group: Group) => [group, ALLOCATION_GROUPS[group]]));
  return oneOf('Allocation Group', codes as Record<G, string>);
}

export const gigajoules = (label: string) => decimal(`${label} (GJ)`, 10, 3, true);

/** The first row of every file but GAS030 and GAR130 (section 7.3). */
export const HEADER = layout('HDR', {
  fileType: code('File Type', 6),
  sender: optional(code('Sender', 4)),
  participant: participantCode('Allocation Participant'),
  recipient: participantCode('Recipient'),
  createdOn: date('Report Run Date'),
  createdAt: time('Report Run Time'),
  rowCount: whole('Number of Records', 6),
});
