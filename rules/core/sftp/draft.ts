import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { SFTP_FAULTS } from '../../../schemas/core/sftp/faults.ts';
import { SFTP_LIMITS } from '../../../schemas/core/sftp/limits.ts';
import { endsOnFullBlock, showsItsEnd, type Writes } from './ending.ts';

type Stretch = [start: number, end: number];

const tooLarge = (detail = `a file holds at most ${FILE_LIMITS.bytes} bytes`): Fault =>
  fault(GENERAL_FAULTS.tooLarge, null, detail);

/** A file while it is being written, in any order. It knows which of its bytes have really arrived. */
export class Draft {
  #bytes: Buffer;
  /** In order, and none touching another. */
  #stretches: Stretch[];
  #writes: Writes = { count: 0, bytes: 0, longest: 0 };
  #declaredSize: number | undefined;
  #failed = false;

  /** `earlier` is what an upload that is being resumed left. */
  constructor(
    earlier: Buffer = Buffer.alloc(0),
    private readonly appends = false,
  ) {
    this.#bytes = earlier;
    this.#stretches = earlier.length > 0 ? [[0, earlier.length]] : [];
  }

  get size(): number {
    return this.#stretches.at(-1)?.[1] ?? 0;
  }

  /** The bytes before the first gap, from which a client can resume. */
  get content(): Buffer {
    const [start, end] = this.#stretches[0] ?? [0, 0];
    return this.#bytes.subarray(0, start === 0 ? end : 0);
  }

  declareSize(size: number): Fault | undefined {
    this.#declaredSize = size;
    return size > FILE_LIMITS.bytes ? tooLarge() : undefined;
  }

  /** A request to change it was refused, so it is not the file that the client has. */
  fail(): void {
    this.#failed = true;
  }

  write(offset: number, data: Buffer): Fault | undefined {
    if (data.length === 0) return undefined;
    // An append beyond the end leaves a gap, so that the tail of a file never passes for the whole.
    const start = this.appends ? Math.max(offset, this.size) : offset;
    const end = start + data.length;
    // Starting again from the top must not inherit the tail of the earlier attempt.
    const kept = start === 0 && this.#writes.count === 0 ? [] : this.#stretches;
    const stretches = joined(kept, [start, end]);
    if (end > FILE_LIMITS.bytes || stretches.length > SFTP_LIMITS.stretches) {
      this.fail();
      return tooLarge(end > FILE_LIMITS.bytes ? undefined : 'the writes are too scattered');
    }
    if (end > this.#bytes.length)
      this.#bytes = Buffer.concat([this.#bytes], Math.min(2 * end, FILE_LIMITS.bytes));
    data.copy(this.#bytes, start);
    this.#stretches = stretches;
    const { count, bytes, longest } = this.#writes;
    this.#writes = { count: count + 1, bytes: bytes + data.length, longest: Math.max(longest, data.length) };
    return undefined;
  }

  /** Why it would not be complete if it were closed now. */
  shortfall(isWhole?: (text: string) => boolean): Fault | undefined {
    const { content, size } = this;
    const unfinished = (detail: string): Fault => fault(SFTP_FAULTS.unfinished, null, detail);
    if (this.#failed) return unfinished('a write failed');
    if (content.length < size) return unfinished(`nothing was written at byte ${content.length}`);
    if (this.#declaredSize !== undefined)
      return size === this.#declaredSize ? undefined : unfinished(`${size} of ${this.#declaredSize} bytes`);
    if (size === 0) return unfinished('it is empty');
    return endsOnFullBlock(this.#writes) && !showsItsEnd(content, isWhole)
      ? fault(SFTP_FAULTS.mayBeCut, null)
      : undefined;
  }
}

function joined(stretches: Stretch[], [start, end]: Stretch): Stretch[] {
  const touching = stretches.filter(([from, to]) => to >= start && from <= end).flat();
  return [
    ...stretches.filter(([, to]) => to < start),
    [Math.min(start, ...touching), Math.max(end, ...touching)],
    ...stretches.filter(([from]) => from > end),
  ];
}
