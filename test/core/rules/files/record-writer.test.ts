import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRows } from '../../../../rules/core/files/csv.ts';
import { recordWriter } from '../../../../rules/core/files/record-writer.ts';
import { optional } from '../../../../schemas/core/layouts/field.ts';
import { date, decimal, month, text, whole } from '../../../../schemas/core/layouts/fields.ts';
import { layout, readRecord } from '../../../../schemas/core/layouts/layout.ts';
import { plusDays } from '../../../support/rules/clock.ts';
import { successOf } from '../../../support/rules/faults.ts';

const FIELDS = {
  period: month('Period'),
  day: optional(date('Day')),
  note: optional(text('Note', 20)),
  count: whole('Count', 3),
  energy: decimal('Energy', 8, 3, true),
};
const ROW = layout('DET', FIELDS);
const RECORD = { period: '2025-07', day: '2025-07-09', note: 'Plain', count: 0, energy: '-1.500' };

test('a record is written in the file’s spellings, on a line of its own', () => {
  expect(recordWriter(ROW)(RECORD)).toBe('DET,07/2025,09/07/2025,Plain,0,-1.500\r\n');
});

test('a layout with no record type starts with its first field', () => {
  expect(recordWriter(layout('', FIELDS))(RECORD)).toBe('07/2025,09/07/2025,Plain,0,-1.500\r\n');
});

test.each([
  ['a, b', '"a, b"'],
  ['a "b"', '"a ""b"""'],
  ['a\nb', '"a\nb"'],
])('the text %j is quoted', (note, cell) => {
  expect(recordWriter(ROW)({ ...RECORD, note })).toBe(`DET,07/2025,09/07/2025,${cell},0,-1.500\r\n`);
});

test('records read back as they were written, whatever was in the row above', () => {
  const aNote = fc.string({ unit: fc.constantFrom(...'aā,;" '), maxLength: 6 }).map((note) => note.trim());
  const aRecord = fc.record(
    {
      period: fc.constantFrom('2025-07', '2025-12'),
      day: fc.nat(3).map((days) => plusDays('2025-07-30', days)),
      note: aNote.filter(Boolean),
      count: fc.nat(2),
      energy: fc.constantFrom('0.000', '-0.001', '12345678.900'),
    },
    { requiredKeys: ['period', 'count', 'energy'] },
  );

  const property = fc.property(fc.array(aRecord), (records) => {
    const content = records.map(recordWriter(ROW)).join('');
    const rows = successOf(readRows(content.replaceAll('\r', '')));

    expect(rows.map(({ cells }) => successOf(readRecord(ROW, cells)))).toEqual(records);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
