import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../../rules/core/files/decode.ts';
import { faultsIn, successOf } from '../../../support/rules/faults.ts';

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

  test.each([
    'Café Müller, Größe 12 m³, 20 °C, 1½ km, £5 ±2 µg, Nº 3ª',
    'Société créée à Besançon : « l’été »… ÉLÉONORE, CŒUR',
    'São João, Conceição, INFORMAÇÃO, ¿Ñandú? ¡Él! Muñoz',
    'Þórður Guðmundsson, Øresund, Ærø, Åå, Hämeenlinna, päällikkö, jäätelö',
    'Šaša Žižek, Šuštar, „Süß“, “Zoë”™ – ® ©',
  ])('reads %s in Windows-1252', (text) => {
    expect(successOf(decodeText(iconv.encode(text, 'windows-1252')))).toBe(text);
  });

  test.each([
    ['windows-1251', 'улица Мира'],
    ['windows-1251', 'Дом 5'],
    ['koi8-r', 'Квартира'],
    ['cp866', 'улица Мира'],
    ['shift_jis', '東京都'],
    ['shift_jis', 'ガス'],
    ['shift_jis', '大阪'],
    ['shift_jis', '東京'],
    ['shift_jis', '田中'],
    ['big5', '台北'],
    ['euc-jp', '東京'],
    ['gbk', '北京'],
    ['big5', '台北市'],
    ['euc-kr', '서울'],
  ])('refuses %s, as in %s, and names the cause', (encoding, text) => {
    expect(decodeText(iconv.encode(`HDR\r\nP,${text},1`, encoding)).faults).toMatchObject([
      { code: '120', line: 2, message: expect.stringContaining('another code page') },
    ]);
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
