import { createReadStream } from 'node:fs';
import { fault, inFile } from '../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/core/general-faults.ts';
import { Faults } from './failure.ts';

/** A file's bytes, a little at a time. One that cannot be read is a fault like any other. */
export async function* contentOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path, { highWaterMark: 128 * 1024 });
  } catch (error) {
    throw new Faults(
      inFile(path, [fault(GENERAL_FAULTS.unreadableFile, null, (error as NodeJS.ErrnoException).code)]),
    );
  }
}
