import { describe, expect, test } from 'vitest';
import { dateFromCell, timeFromCell } from '../../../../schemas/core/layouts/date-cells.ts';

describe('a date cell', () => {
  test.each([
    '04/09/2027',
    '4/9/2027',
    '4/09/27',
    '04.09.2027',
    '04-09-2027',
    '4-Sep-27',
    '4 Sept 2027',
    '4 SEPTEMBER 2027',
    '2027-09-04',
    '2027/9/4',
    '4/09/2027 0:00',
    '4/09/2027 12:00:00 AM',
    '4/09/2027 12:00:00 a.m.',
    '2027-09-04T00:00:00',
  ])('%s is the fourth of September', (cell) => {
    expect(dateFromCell(cell)).toBe('2027-09-04');
  });

  test.each([
    ['month first', '09/24/2027'],
    ['no real day', '29/02/2027'],
    ['no real month', '4 Junk 2027'],
    ['day first or year first', '27-09-04'],
    ['a time of day as well', '04/09/2027 12:00'],
    ['a spreadsheet’s serial number', '46634'],
    ['out of range', '04/09/1900'],
  ])('that is %s is left for the schema to refuse', (_, cell) => {
    expect(dateFromCell(cell)).toBe(cell);
  });
});

test.each([
  ['09:15:07', '09:15:07'],
  ['9:15', '09:15:00'],
  ['9:15:07 PM', '21:15:07'],
  ['9:15:07 p.m.', '21:15:07'],
  ['12:05 am', '00:05:00'],
  ['12:05 pm', '12:05:00'],
  ['13:05 pm', '13:05:00'],
  ['13:05 am', '13:05 am'],
  ['25:05 pm', '25:05:00'],
  ['noon', 'noon'],
])('the time cell %s is read as %s', (cell, time) => {
  expect(timeFromCell(cell)).toBe(time);
});
