import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Reader } from '../../../../client/core/sftp/reader.ts';

test('reads in any order give the bytes at their offsets', async () => {
  const chunks = fc.array(fc.uint8Array({ maxLength: 9 }));
  const reads = fc.array(fc.tuple(fc.nat(60), fc.nat(20)));
  await fc.assert(
    fc.asyncProperty(chunks, reads, async (parts, ranges) => {
      const reader = new Reader(async function* () {
        yield* parts;
      });
      for (const [at, length] of ranges)
        expect(await reader.read(at, length)).toEqual(Buffer.concat(parts).subarray(at, at + length));
    }),
    { seed: 8 },
  );
});
