import { type Cluster, type Kind, type Member, signalTo } from '../cluster.ts';
import type { Chance } from '../model/chance.ts';
import { persist } from '../patience.ts';
import type { Span } from '../server-errors.ts';

type Victim = Kind | 'everything';

const KINDS: Kind[] = ['worker', 'api', 'temporal', 'postgres'];
const TURNS: Victim[] = ['everything', ...KINDS, ...KINDS, ...KINDS];

/** Kills the cluster's own processes, and notes when PostgreSQL was down. */
export class Killer {
  readonly kills: Record<Victim, number> = { worker: 0, api: 0, temporal: 0, postgres: 0, everything: 0 };
  /** Each from the kill until PostgreSQL takes a connection again. */
  readonly outages: Span[] = [];
  #turn = 0;

  constructor(
    private readonly cluster: Cluster,
    private readonly chance: Chance,
    private readonly signal: AbortSignal,
  ) {}

  /** Says what it killed. */
  async kill(): Promise<string> {
    const victim = TURNS[this.#turn++ % TURNS.length] ?? 'worker';
    if (victim === 'everything') for (const member of this.cluster.members) this.#end(member);
    else await this.#killOne(victim);
    this.kills[victim] += 1;
    return `Killed ${victim}`;
  }

  /** A kill counts only if its victim was at work, so this waits for one that is. */
  #killOne(kind: Kind): Promise<void> {
    const candidates = this.cluster.members.filter((member) => member.kind === kind);
    return persist(`a live ${kind} to kill`, this.signal, async () => {
      const member = this.chance.pick(candidates);
      if (this.cluster.frozen.has(member)) throw new Error('it is frozen');
      await member.probe();
      if (!this.#end(member)) throw new Error('it has gone');
    });
  }

  #end(member: Member): boolean {
    const from = performance.now();
    const killed = signalTo(member, 'SIGKILL');
    if (killed && member.kind === 'postgres') {
      const outage = { from, to: Infinity };
      this.outages.push(outage);
      // If it never comes back, the requests that need it end the run.
      persist('PostgreSQL', this.signal, member.probe).then(
        () => Object.assign(outage, { to: performance.now() }),
        () => {},
      );
    }
    return killed;
  }
}
