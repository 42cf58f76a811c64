import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { endsAseXml } from '../../../../rules/au-gas/sftp/conventions.ts';
import { Draft } from '../../../../rules/core/sftp/draft.ts';
import { showsItsEnd } from '../../../../rules/core/sftp/ending.ts';
import { countsItsRows } from '../../../../rules/nz-gas/sftp/ending.ts';

const isWhole = (text) => endsAseXml(text) || countsItsRows(text);
const LIMIT = 16 * 1024 * 1024;

function written(bytes, block, draft = new Draft()) {
  for (let at = 0; at < bytes.length; at += block) draft.write(at, bytes.subarray(at, at + block));
  return draft;
}

test('writes in any order are complete just when they cover the declared size', () => {
  const source = Buffer.from('abcdefghijklmnopqrstuvwx');
  const write = fc.tuple(fc.nat(23), fc.integer({ min: 1, max: 24 }));
  fc.assert(
    fc.property(fc.array(write, { maxLength: 30, size: 'max' }), (writes) => {
      const draft = new Draft();
      draft.declareSize(24);
      const model = Array(25).fill(false);
      for (const [at, length] of writes) {
        draft.write(at, source.subarray(at, at + length));
        model.fill(true, at, Math.min(24, at + length));
      }
      expect(draft.content).toEqual(source.subarray(0, model.indexOf(false)));
      expect(draft.shortfall()?.code).toBe(model.indexOf(false) === 24 ? undefined : '648');
    }),
    { seed: 8 },
  );
});

test.each([
  [32_768, 32_768, '649'],
  [65_536, 31_952, '649'],
  [60_000, 30_000, '649'],
  [32_769, 32_768, undefined],
  [100, 32_768, undefined],
  [0, 32_768, '648'],
])('%i bytes in blocks of %i give %s', (size, block, code) => {
  expect(written(Buffer.alloc(size, 'x'), block).shortfall()?.code).toBe(code);
});

test('a resumed upload goes by its own writes, and a tail alone is never a file', () => {
  const resumed = new Draft(Buffer.from('abc'), true);
  expect(resumed.shortfall().code).toBe('649');
  resumed.write(3, Buffer.alloc(32_768));
  expect(resumed.shortfall().code).toBe('649');
  const tail = new Draft(undefined, true);
  tail.write(3, Buffer.from('def'));
  expect(tail.shortfall().code).toBe('648');
});

test('starting again drops the earlier attempt, and appending keeps it', () => {
  const again = (appends) =>
    String(written(Buffer.from('xy'), 9, new Draft(Buffer.from('abcdef'), appends)).content);
  expect([again(false), again(true)]).toEqual(['xy', 'abcdefxy']);
});

test('the size limit is exact, and scattered writes are bounded', () => {
  const full = written(Buffer.alloc(LIMIT), 1 << 20);
  full.declareSize(LIMIT);
  expect(full.shortfall()).toBeUndefined();
  expect(full.write(LIMIT, Buffer.from('x')).code).toBe('105');
  expect(full.shortfall().code).toBe('648');
  const scattered = new Draft();
  const results = Array.from({ length: 1025 }, (_, index) => scattered.write(2 * index, Buffer.from('x')));
  expect(results.findIndex(Boolean)).toBe(1024);
});

test.each([
  ['a ZIP', Buffer.from(zipSync({ 'A.CSV': Buffer.from('A,B\r\n') }))],
  ['aseXML', Buffer.from('<ase:aseXML><Header></Header></ase:aseXML>')],
  ['a registry file', Buffer.from('HDR,RQSWITCHGNT,RETB,GREG,01/03/2027,09:00:00,2,\r\nP,1\r\nP,2\r\n')],
])('%s shows its end, and no part of it does', (_, bytes) => {
  expect([...bytes.keys()].filter((length) => showsItsEnd(bytes.subarray(0, length), isWhole))).toEqual([]);
  expect(written(bytes, 1).shortfall(isWhole)).toBeUndefined();
});
