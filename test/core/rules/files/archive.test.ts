import { strFromU8, strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { isArchive, unpack } from '../../../../rules/core/files/archive.ts';
import { FILE_LIMITS } from '../../../../schemas/core/files.ts';
import { faultsIn, successOf } from '../../../support/rules/faults.ts';

const zipOf = (...names) => zipSync(Object.fromEntries(names.map((name) => [name, strToU8(`in ${name}`)])));
const namesIn = (archive) => successOf(unpack(archive)).map(({ name }) => name);

test('an archive is known by its first bytes, even when empty', () => {
  const contents = [zipOf('a.csv'), zipOf(), strToU8('PK,a,b'), strToU8('')];

  expect(contents.map(isArchive)).toEqual([true, true, false, false]);
});

describe('unpacking', () => {
  test('gives the files in order of name, from any folder', () => {
    const files = successOf(unpack(zipOf('july/b.csv', 'a.csv')));

    expect(files.map(({ name, bytes }) => [name, strFromU8(bytes)])).toEqual([
      ['a.csv', 'in a.csv'],
      ['july/b.csv', 'in july/b.csv'],
    ]);
  });

  test('leaves out folders and what desktops add', () => {
    const clutter = ['july/', '__MACOSX/july/._a.csv', 'july/.DS_Store', 'july/Thumbs.db', 'Desktop.ini'];

    expect(namesIn(zipOf(...clutter, 'july/a.csv'))).toEqual(['july/a.csv']);
  });

  test('keeps files whose paths start with ./, as some archivers write them', () => {
    expect(namesIn(zipOf('./', './a.csv'))).toEqual([expect.stringMatching(/a\.csv$/)]);
  });

  test('makes names short and printable', () => {
    expect(namesIn(zipOf('a\nb.csv', `${'x'.repeat(300)}.csv`))).toEqual([
      'a?b.csv',
      `${'x'.repeat(196)}.csv`,
    ]);
  });

  test.each(['[Content_Types].xml', 'mimetype'])('refuses a workbook, known by its %s', (name) => {
    expect(faultsIn(unpack(zipOf(name, 'sheet.xml')))).toEqual(['120']);
  });

  test('refuses an archive that was cut short', () => {
    expect(faultsIn(unpack(zipOf('a.csv').slice(0, 40)))).toEqual(['127']);
  });

  test('refuses an archive in which a figure has changed', () => {
    const archive = Buffer.from(zipSync({ 'a.csv': strToU8('1,3000.000') }, { level: 0 }));
    archive.write('8', archive.indexOf('3000'));

    expect(faultsIn(unpack(archive))).toEqual(['127']);
  });

  test('refuses a file that is longer than it declares, and does not give its start', () => {
    const archive = Buffer.from(zipSync({ 'a.csv': strToU8('1,3000.000\n'.repeat(100)) }));
    archive.writeUInt32LE(11, archive.lastIndexOf('PK\x01\x02') + 24);

    expect(faultsIn(unpack(archive))).toEqual(['127']);
  });

  test('refuses two files of one name, where one would be lost', () => {
    const text = Buffer.from(zipOf('a.csv', 'b.csv')).toString('latin1');
    const unpacked = unpack(Buffer.from(text.replace(/(?<!in )b\.csv/g, 'a.csv'), 'latin1'));

    expect(unpacked.faults).toMatchObject([
      { code: '127', file: 'a.csv', message: expect.stringContaining('two files') },
    ]);
  });

  test('gives a ZIP that is stored inside another as it is', () => {
    const inner = zipOf('a.csv', 'b.csv');

    expect(successOf(unpack(zipSync({ 'a.zip': inner }, { level: 0 })))).toEqual([
      { name: 'a.zip', bytes: inner },
    ]);
  });

  test('takes files up to the limit, and not one more', () => {
    const ofCount = (length) => {
      const files = Array.from({ length }, (_, index) => [`${index}.csv`, new Uint8Array()]);
      return zipSync(Object.fromEntries(files), { level: 0 });
    };

    expect(namesIn(ofCount(FILE_LIMITS.filesInArchive))).toHaveLength(FILE_LIMITS.filesInArchive);
    expect(faultsIn(unpack(ofCount(FILE_LIMITS.filesInArchive + 1)))).toEqual(['105']);
  });

  test('refuses files that together unpack to more than a file may hold', () => {
    const half = new Uint8Array(FILE_LIMITS.bytes / 2 + 1);

    expect(faultsIn(unpack(zipSync({ 'a.csv': half, 'b.csv': half }, { level: 1 })))).toEqual(['105']);
  });
});
