import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../rules/files/decode.ts';
import { faultsIn, successOf } from '../support/faults.ts';

const TEXT = 'HDR,Kōwhai café\nP';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const bytes = (text) => Buffer.from(text, 'latin1');

describe('decoding', () => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-8 with the mark twice', Buffer.from(`\ufeff\ufeff${TEXT}`)],
    ['UTF-16 with a mark', utf16(`\ufeff${TEXT}`)],
    ['UTF-16 without one', utf16(TEXT)],
    ['big-endian UTF-16 with a mark', utf16(`\ufeff${TEXT}`).swap16()],
    ['big-endian UTF-16 without one', utf16(TEXT).swap16()],
    ['text that ends in Ctrl-Z', Buffer.from(`${TEXT}\x1a`)],
  ])('reads %s', (_, file) => {
    expect(successOf(decodeText(file))).toBe(TEXT);
  });

  test('reads what is not UTF-8 as Windows-1252', () => {
    expect(successOf(decodeText(bytes('Zo\xeb O\x92Neil \x80')))).toBe('Zoë O’Neil €');
  });

  test('makes every kind of line end a line feed', () => {
    expect(successOf(decodeText(bytes('a\r\nb\rc\nd\r\r\ne\r\n\r\n')))).toBe('a\nb\nc\nd\ne\n\n');
  });

  test.each([
    ['another line', 'Zo\xc3\xab\r\nb\r\ncaf\xe9'],
    ['a byte-order mark', '\xef\xbb\xbfa\nb\ncaf\xe9'],
  ])('refuses a stray byte where %s shows the file to be UTF-8', (_, text) => {
    expect(decodeText(bytes(text)).faults).toMatchObject([
      { code: '120', line: 3, remedy: expect.stringContaining('UTF-8') },
    ]);
  });

  test.each([
    ['a workbook', bytes('PK\x03\x04\x14\0\x06\0')],
    ['a NUL', bytes('HDR,a\0b')],
    ['a lone surrogate', utf16('HDR\ud800')],
  ])('refuses %s', (_, file) => {
    expect(faultsIn(decodeText(file))).toEqual(['120']);
  });

  test('takes 250,000 lines and no more', () => {
    expect(faultsIn(decodeText(bytes('a\n'.repeat(250_000))))).toEqual([]);
    expect(faultsIn(decodeText(bytes('a\n'.repeat(250_001))))).toEqual(['105']);
  });
});
