import { DISCOVERY_EVENTS } from '../../../schemas/au-gas/discovery/events.ts';
import { FINDINGS, T282 } from '../../../schemas/au-gas/discovery/files.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { Acknowledging } from '../../../schemas/core/messages.ts';
import { writeTable } from '../../core/files/tables.ts';

/** Tells the sender of a T282 why it was refused, or which of its rows found no single MIRN. */
export function findingsMail({ sender, messages, now }: Acknowledging): Mail[] {
  return messages.flatMap(({ id, type, faults, warnings = [] }) => {
    const rows = [
      ...faults.map((found) => ({ ...found, result: 'refused' })),
      ...warnings.map((found) => ({
        ...found,
        result: found.code === DISCOVERY_EVENTS.several.code ? 'several found' : 'record not found',
      })),
    ];
    if (type !== T282.name || rows.length === 0) return [];
    return {
      recipient: sender,
      type: 'T282-FINDINGS',
      name: `${FINDINGS.name}_${id}.CSV`,
      timeNamed: false,
      content: writeTable(FINDINGS, rows),
      sentAt: now,
      messageId: id,
    };
  });
}
