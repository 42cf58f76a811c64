import { describe, expect, test } from 'vitest';
import { optional } from '../../../../schemas/core/layouts/field.ts';
import {
  code,
  date,
  decimal,
  digits,
  oneOf,
  text,
  time,
  whole,
} from '../../../../schemas/core/layouts/fields.ts';
import { layout, readRecord, writeRecord } from '../../../../schemas/core/layouts/layout.ts';
import { faultsIn, successOf } from '../../../support/rules/faults.ts';

const FIELDS = {
  text: text('Text', 5),
  code: code('Code', 15),
  group: oneOf('Group', { 4: 'Four', 6: 'Six' }),
  digits: digits('Digits', 5),
  whole: whole('Whole', 4, 1),
  decimal: decimal('Decimal', 6, 2),
  date: date('Date'),
  time: time('Time'),
};
const readCell = (kind, cell) => readRecord(layout('P', { cell: FIELDS[kind] }), ['P', cell]);

describe('a cell', () => {
  test.each([
    ['text', 'Māori', 'Māori'],
    ['text', '6.0', '6.0'],
    ['code', 'm1e5', 'M1E5'],
    ['group', '6.0', '6'],
    ['digits', '00120', '00120'],
    ['digits', '120.0', '120'],
    ['whole', '0010', 10],
    ['whole', '10.00', 10],
    ['decimal', '2.750', '2.750'],
    ['decimal', '2,75', '2.75'],
  ])('of kind %s reads %j as %j', (kind, cell, value) => {
    expect(successOf(readCell(kind, cell))).toEqual({ cell: value });
  });

  test.each([
    ['text', 'sixsix'],
    ['text', 'a\nb'],
    ['code', '1.23457E+14'],
    ['group', '5'],
    ['digits', '123456'],
    ['digits', '1.5'],
    ['digits', '1.000'],
    ['whole', '0'],
    ['whole', '10000'],
    ['whole', '1.000'],
    ['whole', '0x10'],
    ['decimal', '2.751'],
    ['decimal', '1,400'],
    ['decimal', '1234567'],
    ['decimal', '-1'],
    ['date', '31/04/2027'],
    ['time', '24:00:00'],
  ])('of kind %s refuses %j, showing it and what to give', (kind, cell) => {
    expect(readCell(kind, cell).faults).toEqual([
      {
        code: '102',
        field: 'cell',
        message: expect.stringContaining(JSON.stringify(cell).slice(1, -1)),
        remedy: expect.stringMatching(/^(Give|Use) /),
      },
    ]);
  });
});

describe('a record', () => {
  const RECORD = layout('P', { on: FIELDS.date, count: whole('Count', 2), note: optional(FIELDS.text) });

  test('may leave off optional fields at its end, or be padded with empty ones', () => {
    const record = { on: '2027-03-04', count: 0 };

    expect(successOf(readRecord(RECORD, ['P', '04/03/2027', '0']))).toEqual(record);
    expect(successOf(readRecord(RECORD, ['P', '04/03/2027', '0', '', '', '']))).toEqual(record);
  });

  test('is refused with a mandatory field blank or cut off, or a field too many', () => {
    expect(faultsIn(readRecord(RECORD, ['P', '']))).toEqual(['101 on', '101 count']);
    expect(faultsIn(readRecord(RECORD, ['P', '04/03/2027', '0', '', '', 'x']))).toEqual(['126']);
  });

  test('is written with every field, a zero as a zero', () => {
    expect(writeRecord(RECORD, { count: 0, on: '2027-03-04' })).toEqual(['P', '04/03/2027', '0', '']);
  });
});
