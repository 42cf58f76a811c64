import type { RolrEvent } from '../../schemas/au-rolr/event.ts';
import { ACKNOWLEDGEMENT } from '../../schemas/au-rolr/layouts.ts';
import type { Fault } from '../../schemas/faults.ts';
import type { Mail } from '../../schemas/files.ts';
import type { Acknowledging } from '../../schemas/messages.ts';
import { OPERATOR } from '../../schemas/participants.ts';
import { fileName } from '../au-registry/files.ts';
import { gboIdOf } from '../au-registry/participants.ts';
import type { Occasion } from '../au-registry/step.ts';
import { writeTable } from '../files/tables.ts';
import { distinct } from '../lists.ts';
import { holdersOf } from '../market/participants.ts';
import { marketTimestamp, startOfGasDay } from '../time/gas-days.ts';

const NOTICES = {
  'NOT-ROLR': 'The retailer of last resort scheme has been invoked, and the failed retailer is suspended.',
  'NOT-ROLR-TD': 'The customers of the failed retailer have moved to the retailer of last resort.',
};

/** WA cl 104(4)(a) and 104(5)(a): to every retailer and network operator. The ICD gives them no format. */
export function announce(occasion: Occasion, event: RolrEvent, flow: keyof typeof NOTICES): Mail[] {
  const { market, today, at } = occasion;
  const { caseId, failed, region, transferDay } = event;
  const lines = {
    'Notice type': flow,
    From: gboIdOf(occasion, OPERATOR),
    Reference: caseId,
    'Failed retailer': gboIdOf(occasion, failed),
    'RoLR transfer day': transferDay,
    'RoLR transfer time': marketTimestamp(startOfGasDay(region, transferDay)),
    Details: NOTICES[flow],
  };
  const content = Object.entries(lines)
    .map(([label, value]) => `${label}: ${value}\r\n`)
    .join('');
  const everyone = [
    failed,
    ...holdersOf(market, 'retailer', today),
    ...holdersOf(market, 'distributor', today),
  ];
  return distinct(everyone).map((to) => ({
    recipient: to,
    type: flow,
    name: fileName(occasion, { flow, from: OPERATOR, to, extension: 'TXT' }),
    timeNamed: false,
    content,
    sentAt: at,
    messageId: null,
    caseId,
  }));
}

/** The verdict on a customer list, or on a declaration whose sender did not wait for it. */
export function acknowledge({ sender, file, messages, now }: Acknowledging): Mail[] {
  const listed = (result: 'Error' | 'Warning', faults: Fault[]) =>
    faults.map(({ line, field, ...found }) => ({
      ...found,
      result,
      line: line?.toString(),
      field: field ?? undefined,
    }));
  return messages.map(({ id, type, faults, warnings = [] }) => ({
    recipient: sender,
    type: ACKNOWLEDGEMENT.name,
    name: `${ACKNOWLEDGEMENT.name}_${id}.CSV`,
    timeNamed: false,
    content: writeTable(ACKNOWLEDGEMENT, [
      {
        result: faults.length > 0 ? 'Refused' : 'Accepted',
        message: file?.name ? `${type} ${file.name}` : type,
      },
      ...listed('Error', faults),
      ...listed('Warning', warnings),
    ]),
    sentAt: now,
    messageId: id,
  }));
}
