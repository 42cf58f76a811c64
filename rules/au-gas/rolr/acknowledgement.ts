import { ACKNOWLEDGEMENT } from '../../../schemas/au-gas/rolr/layouts.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { Acknowledging } from '../../../schemas/core/messages.ts';
import { writeTable } from '../../core/files/tables.ts';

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
