import { type OpenUpload, type Reader, Refusal, refuseIf } from '../../../client/core/index.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { SFTP_FAULTS } from '../../../schemas/core/sftp/faults.ts';
import type { Entry } from '../../../schemas/core/sftp/folders.ts';
import type { ConnectionLimits } from '../../../schemas/core/sftp/limits.ts';

interface Open {
  entry: Entry;
  upload?: OpenUpload;
  reader?: Reader;
  pages?: AsyncIterator<Entry[]>;
}

/** The files and folders that one SFTP channel has open. */
export class Handles {
  readonly #open = new Map<string, Open>();
  #last = 0;

  constructor(private readonly limits: ConnectionLimits) {}

  get uploads(): OpenUpload[] {
    return [...this.#open.values()].flatMap(({ upload }) => upload ?? []);
  }

  /** Opens nothing unless there is room for it. */
  async add(purpose: 'reading' | 'writing', open: () => Promise<Open>): Promise<Buffer> {
    const { handles, openUploads } = this.limits;
    if (this.#open.size >= handles || (purpose === 'writing' && this.uploads.length >= openUploads))
      refuseIf(fault(SFTP_FAULTS.tooMany, null, `at most ${handles} handles, and ${openUploads} uploads`));
    const handle = String(++this.#last);
    this.#open.set(handle, await open());
    return Buffer.from(handle);
  }

  find(handle: Buffer): Open | undefined {
    return this.#open.get(handle.toString());
  }

  get(handle: Buffer): Open {
    const open = this.find(handle);
    if (!open) throw Refusal.because('notFound', 'that handle');
    return open;
  }

  take(handle: Buffer): Open {
    const open = this.get(handle);
    this.#open.delete(handle.toString());
    return open;
  }
}
