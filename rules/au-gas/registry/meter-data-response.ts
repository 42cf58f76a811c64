import { auEnvelope } from '../../../schemas/au-gas/asexml/envelope.ts';
import { METER_DATA_RESPONSE } from '../../../schemas/au-gas/registry/meter-data.ts';
import { type Fault, inField } from '../../../schemas/core/faults.ts';
import type { Envelope } from '../../../schemas/core/messages.ts';
import { referenceTo } from '../../../schemas/core/messages.ts';
import { cut } from '../../../schemas/core/text.ts';
import { marketTimestamp } from '../../core/time/gas-days.ts';
import { eventOf } from '../asexml/events.ts';
import { type Notice, noticeOf } from '../asexml/mail.ts';

interface DecidedRow {
  raw: string;
  faults: Fault[];
}

/** BSCMR-RESP: one event for each row that failed. */
export function meterDataResponse(
  batch: { id: number; sender: string; envelope: Envelope },
  rows: DecidedRow[],
  at: Date,
): Notice {
  const events = rows.flatMap(({ raw, faults }) =>
    faults.slice(0, 1).map((first) => ({ ...eventOf(first), keyInfo: cut(raw, 80) })),
  );
  const addressed = {
    to: batch.sender,
    flow: 'BSCMR-RESP',
    messageId: batch.id,
    inReplyTo: referenceTo(batch),
  };
  return noticeOf({ region: auEnvelope(batch.envelope).region, at }, addressed, METER_DATA_RESPONSE, {
    activityId: String(batch.id),
    acceptedCount: rows.length - events.length,
    loadDate: marketTimestamp(at),
    events,
  });
}

/** For a JSON caller, which has no file to look at: the rows' faults are warnings, unless no row was taken. */
export function findingsOf(rows: (DecidedRow & { warnings: Fault[] })[]): {
  faults: Fault[];
  warnings: Fault[];
} {
  const found = rows.flatMap(({ faults, warnings }, index) =>
    inField(`reads[${index}]`, [...faults, ...warnings]),
  );
  return rows.every(({ faults }) => faults.length > 0)
    ? { faults: found, warnings: [] }
    : { faults: [], warnings: found };
}
