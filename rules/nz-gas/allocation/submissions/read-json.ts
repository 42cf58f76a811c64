import { z } from 'zod';
import type { Checked, Fault } from '../../../../schemas/core/faults.ts';
import { validate } from '../../../../schemas/core/validate.ts';
import { jsonOf, jsonRowOf, type SubmissionType } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { collectRows, type RetailerRow } from './collect.ts';
import { collectDeliveries, type Delivery } from './read-delivery.ts';
import type { Reading } from './reading.ts';

/** Reads a submission sent as JSON. It is the sender's own unless it names a retailer. */
export function readSubmissionJson(type: SubmissionType, body: unknown, sender: string): Reading {
  const envelope = validate(jsonOf(type, z.unknown()), body);
  if (!envelope.ok) return { type, records: 0, submission: null, faults: envelope.faults };
  const { value } = envelope;
  const { period } = value;
  const rowSchema = jsonRowOf(type);
  const read = <T>(shared: object) =>
    value.rows.map((row, index) => {
      const record = validate(rowSchema, row);
      const whole = record.ok ? { ...record, value: { ...(record.value as object), ...shared } } : record;
      return { line: index + 1, raw: JSON.stringify(row) ?? '', record: whole as Checked<T> };
    });

  const records = value.rows.length;
  if ('weldedPoint' in value || type === 'GAS030') {
    const gasGate = 'weldedPoint' in value ? value.weldedPoint : '';
    return { type, records, submission: collectDeliveries(period, { gasGate }, read<Delivery>({})) };
  }
  const retailer = value.retailer ?? sender;
  return {
    type,
    records,
    submission: collectRows({ type, period, retailer }, read<RetailerRow>({ period, retailer })),
  };
}

/** JSON has no lines, so a fault names its row in the field instead. */
export function inJsonTerms({ line, ...found }: Fault): Fault {
  if (line === undefined) return found;
  const message = found.message.replace(/line (\d+)/, (_, other) => `rows[${Number(other) - 1}]`);
  return { ...found, message, field: `rows[${line - 1}]${found.field ? `.${found.field}` : ''}` };
}
