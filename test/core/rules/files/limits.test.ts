import { expect, test } from 'vitest';
import { readRows } from '../../../../rules/core/files/csv.ts';
import { limitPassed } from '../../../../rules/core/files/json-limits.ts';
import { FairSemaphore } from '../../../../server/core/fair-semaphore.ts';
import { limitsFrom } from '../../../../server/core/limits.ts';
import { mediaTypeOf } from '../../../../server/core/media-type.ts';
import { faultsIn } from '../../../support/rules/faults.ts';

test('a row holds 20,000 fields and no more, on one line or many', () => {
  expect(faultsIn(readRows(`a${',a'.repeat(19_999)}`))).toEqual([]);
  for (const field of [',a', ',"\n"'])
    expect(readRows(`a,b\na${field.repeat(20_000)}`).faults).toMatchObject([{ code: '105', line: 2 }]);
});

test.each([
  ['[[1],[2,3]]', undefined],
  [String.raw`["[[[,,,\"[[[","\\"]`, undefined],
  ['[[[]]]', 'JSON nests at most 2 deep'],
  ['[{},{},{}]', 'this JSON may hold at most 3 objects and lists'],
  ['[1,2,3,4]', 'this JSON may hold at most 3 values'],
])('%s is measured outside its strings', (text, passed) => {
  expect(limitPassed(text, { depth: 2, containers: 3, values: 3 })).toBe(passed);
});

test('uploads take turns in order, and no caller has more than half', async () => {
  const semaphore = new FairSemaphore(4);
  const begun = new Map();
  for (const upload of ['a1', 'a2', 'a3', 'b1', 'c1', 'b2', 'd1'])
    semaphore.take(upload[0]).then((free) => begun.set(upload, free));
  const after = async (ended) => {
    begun.get(ended)?.();
    await new Promise(setImmediate);
    return [...begun.keys()].join(' ');
  };
  expect(await after()).toBe('a1 a2 b1 c1');
  expect(await after('c1')).toBe('a1 a2 b1 c1 b2');
  expect(await after('a1')).toBe('a1 a2 b1 c1 b2 a3');
  expect([semaphore.waitingFor('a'), semaphore.waitingFor('d')]).toEqual([0, 1]);
});

test.each(['0', '1.5', 'many'])('a limit of %s stops the server from starting', (value) => {
  expect(() => limitsFrom({ LINEPACK_UPLOADS_AT_ONCE: value })).toThrow('LINEPACK_UPLOADS_AT_ONCE');
});

test.each([
  ['GNT.TXT', Buffer.from('Kōwhai'), 'text/csv; charset=utf-8'],
  ['M1.XML', '<a/>', 'application/xml'],
  ['photo.jpg', Buffer.from('JFIF'), 'application/octet-stream'],
  ['photo.csv', Buffer.from([0xff, 0xd8]), 'application/octet-stream'],
  ['wide.csv', Buffer.from('a,b', 'utf16le'), 'application/octet-stream'],
])('%s is labelled by its name and its bytes', (name, content, type) => {
  expect(mediaTypeOf({ name, content })).toBe(type);
});
