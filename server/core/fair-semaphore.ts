/** Lets a few through at once, in order of arrival. One caller has at most half the places, so a slow one blocks only itself. */
export class FairSemaphore {
  readonly #holders: string[] = [];
  readonly #waiting: { caller: string; begin(): void }[] = [];

  constructor(readonly places: number) {}

  waitingFor(caller: string): number {
    return this.#waiting.filter((each) => each.caller === caller).length;
  }

  /** Waits for a place, and gives the function that frees it. */
  async take(caller: string): Promise<() => void> {
    await new Promise<void>((begin) => {
      this.#waiting.push({ caller, begin });
      this.#admit();
    });
    return () => {
      this.#holders.splice(this.#holders.indexOf(caller), 1);
      this.#admit();
    };
  }

  #admit(): void {
    const next = this.#waiting.find(
      ({ caller }) => this.#holders.filter((holder) => holder === caller).length < this.places / 2,
    );
    if (!next || this.#holders.length >= this.places) return;
    this.#waiting.splice(this.#waiting.indexOf(next), 1);
    this.#holders.push(next.caller);
    next.begin();
  }
}
