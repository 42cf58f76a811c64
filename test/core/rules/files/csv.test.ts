import { describe, expect, test } from 'vitest';
import { readRows, writeRows, writeSpreadsheet } from '../../../../rules/core/files/csv.ts';
import { faultsIn, successOf } from '../../../support/rules/faults.ts';

const cellsOf = (text) => successOf(readRows(text)).map(({ cells }) => cells);

describe('reading rows', () => {
  test.each([
    ['commas', 'P,"a, b",c'],
    ['semicolons', 'P;a, b;c'],
    ['tabs', 'P\ta, b\tc'],
    ['bars', 'P|a, b|c'],
    ['Excel’s separator line', 'sep=;\nP;a, b;c'],
    ['a blank first line that holds a tab', ' \t\nP,"a, b",c'],
    ['spaces around fields', ' P ; a, b ;\u00a0c '],
    ['spaces around quoted fields', ' "P" , "a, b" ,\t"c" '],
    ['spaces around quoted fields between tabs', 'P\t "a, b" \t"c"'],
  ])('copes with %s', (_, text) => {
    expect(cellsOf(text)).toEqual([['P', 'a, b', 'c']]);
  });

  test('leaves alone the quotes and spaces inside a field', () => {
    expect(cellsOf('P,5" pipe, "say, ""hi"", ""bye"""')).toEqual([['P', '5" pipe', 'say, "hi", "bye"']]);
  });

  test('keeps an empty field before a quoted one between tabs', () => {
    expect(cellsOf('P\t\t"a"\t\tb')).toEqual([['P', '', 'a', '', 'b']]);
  });

  test('numbers rows by their line in the file, and keeps them as they were sent', () => {
    const rows = successOf(readRows('sep=,\nhdr,a\n\n,,\nP, "two\nlines"\nP,b\n'));

    expect(rows).toMatchObject([
      { line: 2, recordType: 'HDR', raw: 'hdr,a' },
      { line: 5, recordType: 'P', raw: 'P, "two\nlines"' },
      { line: 7, recordType: 'P', raw: 'P,b' },
    ]);
  });

  test.each([
    ['is never closed', 'HDR,a\n\nP,"open\nP,b\n'],
    ['has text after its quote', 'HDR,a\n\nP,"The" Mill,c\nP,b\n'],
  ])('spoils only the line of a field that %s', (_, text) => {
    expect(successOf(readRows(text)).map(({ line, fault }) => [line, fault?.code])).toEqual([
      [1, undefined],
      [3, '122'],
      [4, undefined],
    ]);
  });

  test('survives a file that is nothing but quotes', () => {
    expect(successOf(readRows('"'.repeat(10_000_001))).map(({ fault }) => fault.code)).toEqual(['122']);
  });

  test('refuses a file with broken quotes on a hundred lines', () => {
    expect(faultsIn(readRows('P,"The" Mill\n'.repeat(101)))).toHaveLength(100);
  });

  test('finds none in an empty file', () => {
    expect(cellsOf('')).toEqual([]);
  });
});

describe('writing rows', () => {
  test('for a protocol file quotes what it must, and changes no text', () => {
    expect(writeRows([['P', 'a, b', '5" pipe', '=1', ''], ['R']])).toBe('P,"a, b","5"" pipe",=1,\r\nR\r\n');
  });

  test('for a spreadsheet defuses formulas, but not negative numbers', () => {
    expect(writeSpreadsheet([['=A1', '+1', '@x', '-1+2', '-1.5']])).toBe(
      `"'=A1","'+1","'@x","'-1+2",-1.5\r\n`,
    );
  });
});
