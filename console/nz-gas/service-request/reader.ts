import Papa from 'papaparse';
import type { Fields } from '../../../schemas/core/layouts/layout.ts';
import { EIEP6_FILES } from '../../../schemas/nz-gas/service-request/messages.ts';
import type { MessageReader } from '../../core/service-request/as-sent.ts';
import type { Values } from '../../core/ui/values.ts';
import { NZ_LABELS } from './fields.ts';

function inHeaderRow(raw: string, fields: Fields): Values {
  const [[, ...cells] = []] = Papa.parse<string[]>(raw, { preview: 1 }).data;
  const read = Object.entries(fields).flatMap(([key, { fromCell, schema }], index) => {
    const cell = cells[index]?.trim();
    return cell ? [[key, schema.safeParse(fromCell?.(cell) ?? cell).data]] : [];
  });
  return Object.fromEntries(read);
}

export const READER: MessageReader = {
  fields: Object.fromEntries(Object.entries(EIEP6_FILES).map(([type, { header }]) => [type, header.fields])),
  read: inHeaderRow,
  labels: NZ_LABELS,
  hidden: [
    ...['fileType', 'version', 'sender', 'sentOnBehalfOf', 'recipient', 'receivedOnBehalfOf', 'rowCount'],
    ...['jobType', 'jobId', 'icp', 'initiatedAt', 'actionType', 'responseType'],
  ],
};
