import fc from 'fast-check';
import { expect, test } from 'vitest';
import { REQUEST_MESSAGES } from '../../../../rules/au-gas/service-request/inbound.ts';
import { anyRecord, throughXml } from '../../rules/asexml/records.ts';

const TRANSACTIONS = Object.values(REQUEST_MESSAGES).flatMap(({ transaction }) => transaction ?? []);

test.each(TRANSACTIONS)('$element is read back as it was written', (layout) => {
  const property = fc.property(anyRecord(layout.fields), (given) => {
    const record = layout.schema.parse(given);
    expect(throughXml(layout, record)).toEqual(record);
  });
  fc.assert(property, { seed: 310, numRuns: 60 });
});
