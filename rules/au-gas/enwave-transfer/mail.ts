import type { Transfer } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import { type Fields, type RecordOf, type Table, writeRecord } from '../../../schemas/core/layouts/layout.ts';
import { writeSpreadsheet } from '../../core/files/csv.ts';
import { distinct } from '../../core/lists.ts';
import { withChecksum } from '../registry/checksum.ts';
import type { SiteContext, SiteEffect } from '../registry/step.ts';
import { nameOf } from './names.ts';

/** The code's files are spreadsheets, and hold what other participants typed. */
export function sheetOf<F extends Fields>(table: Table<F>, records: Partial<RecordOf<F>>[]): string {
  return writeSpreadsheet([
    Object.values(table.fields).map(({ label }) => label),
    ...records.map((record) => writeRecord({ ...table, recordType: '' }, record).slice(1)),
  ]);
}

/** One file to each recipient. `id` is that of the message that it comes of, if any. */
export function notify<F extends Fields>(
  recipients: string[],
  table: Table<F>,
  record: Partial<RecordOf<F>>,
  transfer: Transfer,
  { site, at, id }: SiteContext & { id?: number },
): SiteEffect[] {
  const { caseId } = transfer;
  const file = {
    type: table.name,
    name: nameOf(table.name, transfer, String(id ?? caseId)),
    timeNamed: false,
    content: sheetOf(table, [{ ...record, ...withChecksum(site.mirn) }]),
    sentAt: at,
    messageId: null,
    caseId,
  };
  return distinct(recipients).map((recipient) => ({ mail: { ...file, recipient } }));
}
