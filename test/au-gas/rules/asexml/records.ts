import fc from 'fast-check';
import { elementOf, valuesIn } from '../../../../rules/au-gas/asexml/transactions.ts';
import { readXml, writeXml } from '../../../../rules/au-gas/asexml/xml.ts';
import { element } from '../../../../schemas/au-gas/asexml/xml.ts';
import { isOptional } from '../../../../schemas/core/layouts/field.ts';

const VALUES = [
  ...['0', '7', '03', '5007', '0.9', '3.55', '5510419959', 'true', 'false'],
  ...['A', 'AML', 'WA', 'O’Neil, "B"', '<a> & ]]>', 'Café'],
  ...['2028-02-29', '09:30:00+08:00', '23:59:59.5Z', '2027-07-06T11:21:22+10:00'],
];

function anyValue(field) {
  if (field.items)
    return fc.array(anyRecord(field.items), {
      minLength: field.schema.safeParse([]).success ? 0 : 1,
      maxLength: 3,
    });
  const given = field.codes ? Object.keys(field.codes) : VALUES;
  const candidates = field.repeats === 'all' ? given.flatMap((each) => [[each], [each, 'Line 2']]) : given;
  const valid = candidates.map((each) => field.schema.safeParse(each)).filter(({ success }) => success);
  const value = fc.constantFrom(...valid.map(({ data }) => data));
  return isOptional(field) ? fc.option(value, { nil: undefined }) : value;
}

export const anyRecord = (fields) =>
  fc.record(Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, anyValue(field)])), {
    noNullPrototype: true,
  });

/** A record, once it has been written as a transaction and read again. */
export function throughXml(transaction, record) {
  const namespaces = { 'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance' };
  const xml = writeXml(element('Root', namespaces, [elementOf(transaction, record)]));
  return transaction.schema.parse(valuesIn(readXml(xml).value.root.children[0], transaction.fields).values);
}
