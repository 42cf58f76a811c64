import fc from 'fast-check';
import { expect, test } from 'vitest';
import { elementOf, valuesIn } from '../../../../rules/asexml/transactions.ts';
import { readXml, writeXml } from '../../../../rules/asexml/xml.ts';
import { REQUEST_MESSAGES } from '../../../../rules/service-request/au/inbound.ts';
import { element } from '../../../../schemas/asexml/xml.ts';
import { isOptional } from '../../../../schemas/layouts/field.ts';

const VALUES = [
  ...[
    '0',
    '7',
    '03',
    '5007',
    '0.9',
    '2.75',
    '5510419959',
    '2028-02-29',
    'AML',
    'WA',
    'A, "B"',
    '<a> & ]]>',
    'Café',
  ],
  ...['09:30:00+08:00', '23:59:59.5Z', '2027-07-06T11:21:22+10:00'],
];

function anyValue(field) {
  if (field.items) return fc.array(anyRecord(field.items), { maxLength: 3 });
  const given = field.codes ? Object.keys(field.codes) : VALUES;
  const candidates = field.repeats === 'all' ? given.flatMap((each) => [[each], [each, 'Line 2']]) : given;
  const valid = candidates.map((each) => field.schema.safeParse(each)).filter(({ success }) => success);
  const value = fc.constantFrom(...valid.map(({ data }) => data));
  return isOptional(field) ? fc.option(value, { nil: undefined }) : value;
}

const anyRecord = (fields) =>
  fc.record(Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, anyValue(field)])), {
    noNullPrototype: true,
  });

const TRANSACTIONS = Object.values(REQUEST_MESSAGES).flatMap(({ transaction }) => transaction ?? []);

test.each(TRANSACTIONS)('$element is read back as it was written', (layout) => {
  const property = fc.property(anyRecord(layout.fields), (given) => {
    const record = layout.schema.parse(given);
    const namespaces = { 'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance' };
    const xml = writeXml(element('Root', namespaces, [elementOf(layout, record)]));

    const { values } = valuesIn(readXml(xml).value.root.children[0], layout.fields);

    expect(layout.schema.parse(values)).toEqual(record);
  });
  fc.assert(property, { seed: 310, numRuns: 60 });
});
