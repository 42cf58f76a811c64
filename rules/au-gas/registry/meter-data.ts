import { z } from 'zod';
import type { Envelope } from '../../../schemas/au-gas/asexml/envelope.ts';
import { COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import { READ_EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import {
  CONSUMPTION,
  type Consumption,
  METER_DATA_NOTIFICATION,
  MOST_READS,
} from '../../../schemas/au-gas/registry/meter-data.ts';
import { AU_METER_DATA, AU_REGISTRY } from '../../../schemas/au-gas/registry/site.ts';
import { atLine, type Checked, type Fault, type FaultKind, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { type Delivery, isOf, type TransactionReader } from '../asexml/arrival.ts';
import { asEvent, asEvents, withPath } from '../asexml/events.ts';
import { embeddedTable, recordIn } from '../asexml/records.ts';
import { elementsAt, valuesIn } from '../asexml/transactions.ts';

const BAD_VALUE: Record<string, FaultKind> = {
  mirn: READ_EVENTS.unknownMirn,
  checksum: READ_EVENTS.checksum,
  previousReadDate: READ_EVENTS.date,
  currentReadDate: READ_EVENTS.date,
  type: READ_EVENTS.type,
};

/** BSCMR. The message is accepted if its rows can be read at all, and each row is then decided at its own MIRN. */
export const readMeterData: TransactionReader = (content, delivery) => {
  // Meter data for a participant is the exchange's to pass on.
  if (delivery.envelope.to || !isOf(METER_DATA_NOTIFICATION, content, delivery.envelope)) return null;
  const { lines } = valuesIn(content, METER_DATA_NOTIFICATION.fields);
  const located = { ...delivery, lines };
  const stated = recordIn(content, METER_DATA_NOTIFICATION);
  const [csv] = elementsAt(content, CONSUMPTION.name);
  if (!stated.ok) return refused(located, stated.faults);
  if (!csv) return refused(located, [fault(COMMON_EVENTS.missing, CONSUMPTION.name)]);
  const rows = embeddedTable(CONSUMPTION, csv);
  if (!rows.ok) return refused(located, asEvents(rows.faults));

  const parts = rows.value.map(({ record, raw, line }) =>
    partOf(record, raw.trim(), delivery.envelope, line),
  );
  const { recordCount } = stated.value;
  const miscount = fault(
    GENERAL_FAULTS.wrongRowCount,
    'recordCount',
    `it says ${recordCount}, and there are ${parts.length}`,
  );
  return batchOf(
    located,
    parts,
    recordCount === parts.length ? [] : atLine(lines.recordCount ?? 1, [miscount]),
  );
};

const Batch = z.strictObject({ reads: z.array(z.unknown()).min(1) });

export function readMeterDataJson(input: unknown, delivery: Delivery): Arrival {
  const batch = validate(Batch, input);
  if (!batch.ok) return refused(delivery, asEvents(batch.faults));
  return batchOf(
    delivery,
    batch.value.reads.map((read) =>
      partOf(validate(CONSUMPTION.schema, read), JSON.stringify(read), delivery.envelope),
    ),
  );
}

const BATCH = { type: METER_DATA_NOTIFICATION.element, kind: AU_METER_DATA };

function refused({ sender: _, ...delivery }: Delivery, faults: Fault[]): Arrival {
  return { ...delivery, ...BATCH, subject: null, faults };
}

function batchOf(delivery: Delivery, parts: Arrival[], warnings: Fault[] = []): Arrival {
  if (parts.length > MOST_READS)
    return refused(delivery, [fault(COMMON_EVENTS.tooBig, null, `it has over ${MOST_READS} reads`)]);
  const { sender, ...rest } = delivery;
  return { ...rest, ...BATCH, subject: sender, body: {}, records: 0, parts, warnings };
}

function partOf(record: Checked<Consumption>, raw: string, { region }: Envelope, line?: number): Arrival {
  const common = {
    type: 'MeterRead',
    kind: AU_REGISTRY,
    raw,
    envelope: { region },
    ...(line && { lines: { '': line } }),
  };
  if (record.ok) return { ...common, subject: record.value.mirn, body: record.value };
  const faults = record.faults.map((found) =>
    withPath(
      asEvent(found, BAD_VALUE[found.field ?? ''] ?? READ_EVENTS.value, READ_EVENTS.missing),
      CONSUMPTION,
    ),
  );
  return { ...common, subject: null, faults };
}
