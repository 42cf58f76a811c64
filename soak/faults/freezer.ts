import { setTimeout as sleep } from 'node:timers/promises';
import { type Cluster, type Member, signalTo } from '../cluster.ts';
import type { Chance } from '../model/chance.ts';
import { persist } from '../patience.ts';

const TURNS = [
  { kind: 'worker', isLong: true },
  { kind: 'api', isLong: true },
  { kind: 'worker', isLong: false },
  { kind: 'api', isLong: false },
] as const;

/** As a share of the time for which PostgreSQL lets a silent process keep a transaction. */
const LENGTH = { short: 0.25, long: 2.5 };
/** How often a process is stopped and let go, in search of an instant at which it is in a transaction. */
const TRIES = 20;
const STILL_MS = 150;
const IN_TRANSACTION = `select from pg_stat_activity where state = 'idle in transaction'
  and state_change between clock_timestamp() - interval '1 second' and clock_timestamp() - interval '${STILL_MS} ms'`;

/** Stops a worker or an API with SIGSTOP, and lets it go on later as if no time had passed. */
export class Freezer {
  /** `long` ones outlast the database's limits. `inTransaction` ones were seen to leave a transaction open. */
  readonly freezes = { worker: 0, api: 0, long: 0, inTransaction: 0 };
  #turn = 0;

  constructor(
    private readonly cluster: Cluster,
    private readonly chance: Chance,
    private readonly signal: AbortSignal,
  ) {}

  /** Says what it did, once the process is running again. */
  async freeze(): Promise<string> {
    const { kind, isLong } = TURNS[this.#turn++ % TURNS.length] ?? TURNS[0];
    const { members, frozen, frozenSeconds } = this.cluster;
    const seconds = frozenSeconds * (isLong ? LENGTH.long : LENGTH.short);
    await persist(`a live ${kind} to freeze`, this.signal, async () => {
      const member = this.chance.pick(members.filter((each) => each.kind === kind));
      await member.probe();
      try {
        if (await this.#stop(member)) this.freezes.inTransaction += 1;
        frozen.add(member);
        await sleep(seconds * 1000, undefined, { signal: this.signal });
      } finally {
        signalTo(member, 'SIGCONT');
        frozen.delete(member);
      }
    });
    this.freezes[kind] += 1;
    if (isLong) this.freezes.long += 1;
    return `Thawed ${kind} after ${seconds} s`;
  }

  /** Says whether it caught a transaction. */
  async #stop(member: Member): Promise<boolean> {
    for (let tries = 1; ; tries++) {
      if (!signalTo(member, 'SIGSTOP')) throw new Error('it has gone');
      await sleep(STILL_MS);
      const caught = (await this.cluster.pool.query(IN_TRANSACTION)).rows.length > 0;
      if (caught || tries === TRIES) return caught;
      signalTo(member, 'SIGCONT');
      await sleep(STILL_MS);
    }
  }
}
