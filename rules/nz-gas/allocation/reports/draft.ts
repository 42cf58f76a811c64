import { type Layout, type RecordOf, writeRecord } from '../../../../schemas/core/layouts/layout.ts';
import type { ReferenceData } from '../../../../schemas/core/reference.ts';
import type { Draft as AnyDraft } from '../../../../schemas/core/runs/calculation.ts';
import type { IsoDate, Month } from '../../../../schemas/core/time.ts';
import { AGENT, ALL_PARTICIPANTS } from '../../../../schemas/nz-gas/allocation/codes.ts';
import { HEADER } from '../../../../schemas/nz-gas/allocation/fields.ts';
import { REPORTS, type ReportCode } from '../../../../schemas/nz-gas/allocation/reports.ts';
import { writeRows } from '../../../core/files/csv.ts';
import { recordWriter } from '../../../core/files/record-writer.ts';
import { nzTime } from '../../time.ts';

/** When, and about which month, reports are being written. */
export interface Occasion {
  period: Month;
  at: Date;
  refData: ReferenceData;
}

export interface Address {
  /** In the header and the file's name. */
  to: string;
  /** The header's allocation participant, when the file is about only one. */
  about?: string;
  /** Who gets it, when that is not just `to`. */
  recipients?: string[];
}

/** A report that has yet to be written. Each names its recipients. */
export interface Draft extends AnyDraft {
  code: ReportCode;
  recipients: string[];
}

export type RecordIn<C extends ReportCode> = RecordOf<(typeof REPORTS)[C]['layout']['fields']>;

const PIECE_LENGTH = 1 << 16;

export const dateOf = ({ at }: Pick<Occasion, 'at'>): IsoDate => nzTime(at).date;

/** Section 7.2 */
export function fileName(
  { period, at }: Omit<Occasion, 'refData'>,
  type: string,
  to: string,
  extension = 'TXT',
): string {
  const { date, time } = nzTime(at);
  const stamps = [period, date, time].map((part) => part.replace(/\D/g, ''));
  return `${[AGENT, 'G', to, type, ...stamps].join('_')}.${extension}`;
}

/** Section 7.3 */
export function headerCells(at: Date, fileType: string, { to, about }: Address, rowCount: number): string[] {
  const { date: createdOn, time: createdAt } = nzTime(at);
  const participant = about ?? ALL_PARTICIPANTS;
  return writeRecord(HEADER, {
    fileType,
    sender: AGENT,
    participant,
    recipient: to,
    createdOn,
    createdAt,
    rowCount,
  });
}

/** A report with the standard header. `head` may rework that row, or add to it. */
export function draft<C extends ReportCode>(
  occasion: Occasion,
  code: C,
  address: Address,
  records: () => Iterable<RecordIn<C>>,
  head = (header: string[]): string[][] => [header],
): Draft {
  // GAR170b and GAR180b go by the file types of the reports that they are cut from.
  const fileType = code.slice(0, 6);
  return {
    code,
    name: fileName(occasion, fileType, address.to),
    recipients: address.recipients ?? [address.to],
    *write() {
      const layout: Layout = REPORTS[code].layout;
      const rowCount = yield* inPieces(records(), recordWriter(layout));
      return writeRows(head(headerCells(occasion.at, fileType, address, rowCount)));
    },
  };
}

/** Gives lines in pieces of a size worth compressing, and last their number. */
function* inPieces<T>(records: Iterable<T>, lineOf: (record: T) => string): Generator<Uint8Array, number> {
  let [piece, count] = ['', 0];
  for (const record of records) {
    piece += lineOf(record);
    count += 1;
    if (piece.length < PIECE_LENGTH) continue;
    yield Buffer.from(piece);
    piece = '';
  }
  yield Buffer.from(piece);
  return count;
}
