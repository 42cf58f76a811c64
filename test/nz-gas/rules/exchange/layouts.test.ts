import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRows, writeRows } from '../../../../rules/core/files/csv.ts';
import { isOptional } from '../../../../schemas/core/layouts/field.ts';
import { readRecord, writeRecord } from '../../../../schemas/core/layouts/layout.ts';
import { DEFAULT_DETAIL, DEFAULT_HEADER } from '../../../../schemas/nz-gas/exchange/default-file.ts';
import { EIEP1_DETAIL, EIEP1_HEADER } from '../../../../schemas/nz-gas/exchange/eiep1.ts';
import { EIEP14B } from '../../../../schemas/nz-gas/exchange/eiep14b.ts';
import { UUID } from '../../../support/giep.ts';

const VALUES = [
  ...['RETA', 'a, "b"; ā', 'AT_x', 'A1 b2', '0123456789XXCCC', '007', '7', 7, -29, '-0.25', '1.5', UUID],
  ...[
    '2024-02-29',
    '2024-02',
    '23:59:59',
    '24:00',
    '2026-05-22T12:23:45+12:00',
    'UN-24 CN-0',
    'SAT SUN',
    'JAN DEC',
  ],
];

/** Any record made of values that its fields keep as they are. */
function anyRecord({ fields }) {
  const model = Object.entries(fields).flatMap(([key, field]) => {
    const fitting = [...Object.keys(field.codes ?? {}), ...VALUES].filter(
      (value) => field.schema.safeParse(value).data === value,
    );
    return key === 'spare' ? [] : [[key, fc.constantFrom(...fitting)]];
  });
  return fc.record(Object.fromEntries(model), {
    requiredKeys: Object.keys(fields).filter((key) => !isOptional(fields[key])),
    noNullPrototype: true,
  });
}

const WIDTHS = {
  HDR: 15,
  RETAILER: 4,
  ATTRIBUTE: 7,
  SCHEDULE: 7,
  TARIFFTYPE: 9,
  TARIFFREGION: 3,
  NETWORK: 5,
  CUSTOMER: 3,
  PLAN: 8,
  TARIFF: 6,
};

test.each([
  ['EIEP1 HDR', 14, EIEP1_HEADER],
  ['EIEP1 DET', 21, EIEP1_DETAIL],
  ['default HDR', 14, DEFAULT_HEADER],
  ['default DET', 37, DEFAULT_DETAIL],
  ...Object.entries(WIDTHS).map(([type, width]) => [`EIEP14B ${type}`, width, EIEP14B[type]]),
])('%s is written in %i fields, and read back', (_, width, layout) => {
  fc.assert(
    fc.property(anyRecord(layout), (record) => {
      const [{ cells }] = readRows(writeRows([writeRecord(layout, record)]).replace('\r', '')).value;
      expect(cells).toHaveLength(width);
      expect(readRecord(layout, cells)).toEqual({ ok: true, value: record });
    }),
    { seed: 3, numRuns: 40 },
  );
});
