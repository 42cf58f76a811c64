import { B2B_EVENTS, COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { Transaction } from '../../../schemas/au-gas/asexml/transaction.ts';
import type { XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import { ASEXML_EXCHANGES } from '../../../schemas/au-gas/exchange/asexml-exchanges.ts';
import type { Exchange, ExchangeRow, Form } from '../../../schemas/au-gas/exchange/exchange.ts';
import { type Checked, fault, refuse } from '../../../schemas/core/faults.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { TransactionReader } from '../asexml/arrival.ts';
import { asEvents, withVersion } from '../asexml/events.ts';
import { embeddedRows, recordIn } from '../asexml/records.ts';
import { elementsAt, valuesIn } from '../asexml/transactions.ts';
import { exchangeArrival, notInMarket } from './arrival.ts';
import { MOST_FAULTS, type Rows, rowsInCsv } from './rows.ts';

/** Each exchange's element and group, and the child that tells it from others of that element. */
const KNOWN = ASEXML_EXCHANGES.flatMap((exchange) => {
  const [form] = Object.values(exchange.forms);
  if (!form || form.as === 'file') return [];
  const { element, group, fields } = form.transaction as Transaction;
  const child = (fields.csv ?? Object.values(fields)[0])?.label.split('/')[0] ?? '';
  return [{ exchange, element, group, child }];
});

/** Of what is addressed to the operator it takes only an answer: meter data for the operator is the register's. */
export const readExchangeAseXml: TransactionReader = (content, delivery) => {
  const { to = OPERATOR, group, region } = delivery.envelope;
  const alike = KNOWN.filter((each) => each.element === content.name && each.group === group);
  if (!alike[0] || (to === OPERATOR && !alike[0].exchange.answers)) return null;
  const carried =
    alike.length === 1 ? alike : alike.flatMap((each) => elementsAt(content, each.child).map(() => each));
  const { exchange } = carried[0] ?? alike[0];
  const form = exchange.forms[region];
  const { lines } = valuesIn(content, form && form.as !== 'file' ? form.transaction.fields : {});

  function rowsIn(): Checked<Rows> {
    if (carried.length !== 1) {
      const found = fault(B2B_EVENTS.invalid, null, `${content.name} has ${carried.length} payloads`);
      return refuse({ ...found, remedy: `Give one of ${alike.map(({ child }) => child).join(', ')}.` });
    }
    if (!form || form.as === 'file') return refuse(notInMarket(exchange, region));
    const rows =
      form.as === 'embedded' ? carriedRows(exchange, form, content) : ownRow(content, form.transaction);
    return rows.ok ? rows : refuse(...withVersion(rows.faults, content, form.transaction as Transaction));
  }
  const read = rowsIn();
  return exchangeArrival(
    exchange.type,
    { ...delivery, lines },
    read.ok ? { ok: true, value: { to, ...read.value } } : read,
  );
};

function ownRow(content: XmlElement, of: Transaction): Checked<Rows> {
  const record = fieldsIn(content, of);
  return record.ok ? { ok: true, value: { rows: [record.value] } } : record;
}

function fieldsIn(content: XmlElement, of: Parameters<typeof recordIn>[1]): Checked<ExchangeRow> {
  const record = recordIn(content, of, B2B_EVENTS.invalid);
  return record.ok ? record : refuse(...record.faults.slice(0, MOST_FAULTS));
}

function carriedRows(
  exchange: Exchange,
  form: Extract<Form, { as: 'embedded' }>,
  content: XmlElement,
): Checked<Rows> {
  const { csv: carrier, ...fields } = form.transaction.fields;
  const stated = fieldsIn(content, { fields });
  if (!stated.ok) return stated;
  const [csv, second] = elementsAt(content, carrier.label);
  if (!csv || second) {
    const found = fault(csv ? B2B_EVENTS.invalid : COMMON_EVENTS.missing, 'csv');
    return refuse({ ...found, remedy: `Give one ${carrier.label}, marked xsi:nil if there are no rows.` });
  }
  const text = embeddedRows(csv);
  if (!text.ok) return refuse(...asEvents(text.faults, B2B_EVENTS.csvFormat));
  const read: Checked<Rows> =
    text.value.length > 0 ? rowsInCsv(exchange, form, text.value) : { ok: true, value: { rows: [] } };
  const { recordCount } = stated.value;
  const count = Math.max(text.value.length - 1, 0);
  if (recordCount === count) return read;
  const miscount = fault(
    B2B_EVENTS.recordCount,
    'recordCount',
    `it says ${recordCount}, and there are ${count}`,
  );
  return refuse(miscount, ...(read.ok ? [] : read.faults.slice(0, MOST_FAULTS - 1)));
}
