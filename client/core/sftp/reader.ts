/** Reads at any offset of a stream, holding little of it. Going back starts the stream again. */
export class Reader {
  #chunks: AsyncIterator<Uint8Array> | undefined;
  #held: Uint8Array = new Uint8Array();
  #heldAt = 0;

  constructor(private readonly open: () => AsyncIterator<Uint8Array>) {}

  /** Short only at the end. */
  async read(offset: number, length: number): Promise<Buffer> {
    if (offset < this.#heldAt) await this.close();
    this.#chunks ??= this.open();
    const parts: Uint8Array[] = [];
    for (let at = offset; at < offset + length; ) {
      const part = this.#held.subarray(at - this.#heldAt, offset + length - this.#heldAt);
      at += part.length;
      if (part.length > 0) {
        parts.push(part);
        continue;
      }
      const next = await this.#chunks.next().catch(async (error) => {
        // A stream that has failed would next say that it had ended.
        await this.close();
        throw error;
      });
      if (next.done) break;
      this.#heldAt += this.#held.length;
      this.#held = next.value;
    }
    return Buffer.concat(parts);
  }

  async close(): Promise<void> {
    await this.#chunks?.return?.();
    this.#chunks = undefined;
    this.#held = new Uint8Array();
    this.#heldAt = 0;
  }
}
