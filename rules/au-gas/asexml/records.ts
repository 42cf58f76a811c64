import type { XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import type { Checked, FaultKind } from '../../../schemas/core/faults.ts';
import { type Fields, objectOf, type RecordOf, type SchemaOf } from '../../../schemas/core/layouts/layout.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { locate } from '../../core/files/lines.ts';
import { asEvents, withPath } from './events.ts';
import { valuesIn } from './transactions.ts';

/** The fields that an element holds, checked. Each fault is one of the market's events, and names its path. */
export function recordIn<F extends Fields>(
  from: XmlElement,
  { fields, schema = objectOf(fields) }: { fields: F; schema?: SchemaOf<F> },
  invalid?: FaultKind,
): Checked<RecordOf<F>> {
  const record = validate(schema, valuesIn(from, fields).values);
  if (record.ok) return record;
  return { ok: false, faults: asEvents(record.faults, invalid).map((found) => withPath(found, { fields })) };
}

/** The same, with each fault at its line. */
export function locatedRecordIn<F extends Fields>(from: XmlElement, fields: F): Checked<RecordOf<F>> {
  const record = recordIn(from, { fields });
  return record.ok ? record : { ok: false, faults: locate(record.faults, valuesIn(from, fields).lines) };
}
