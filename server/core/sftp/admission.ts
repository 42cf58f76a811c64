import type { ConnectionLimits } from '../../../schemas/core/sftp/limits.ts';

interface Visitor {
  address: string;
  /** Set once it has signed in. */
  holder?: string;
  /** Credentials that were refused. */
  refusals: number;
}

/** Counts one server's connections and failed sign-ins against their limits. */
export class Admission {
  readonly #visitors = new Set<Visitor>();
  #failures: { address: string; at: number }[] = [];

  constructor(private readonly limits: ConnectionLimits) {}

  enter(address: string): Visitor | undefined {
    const { connections, strangersPerAddress, failuresPerAddress, failureWindowMs } = this.limits;
    this.#failures = this.#failures.filter(({ at }) => Date.now() - at < failureWindowMs);
    const failures = this.#failures.filter((each) => each.address === address).length;
    const strangers = this.#count((each) => !each.holder && each.address === address);
    if (
      this.#visitors.size >= connections ||
      strangers >= strangersPerAddress ||
      failures >= failuresPerAddress
    )
      return undefined;
    const visitor = { address, refusals: 0 };
    this.#visitors.add(visitor);
    return visitor;
  }

  /** Says whether the participant had room for another session. */
  signIn(visitor: Visitor, holder: string): boolean {
    if (this.#count((each) => each.holder === holder) >= this.limits.sessionsPerParticipant) return false;
    visitor.holder = holder;
    return true;
  }

  leave(visitor: Visitor): void {
    this.#visitors.delete(visitor);
    if (!visitor.holder && visitor.refusals > 0)
      this.#failures.push({ address: visitor.address, at: Date.now() });
  }

  #count(matches: (visitor: Visitor) => boolean): number {
    return [...this.#visitors].filter(matches).length;
  }
}
