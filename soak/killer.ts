import { findRecordedProcess } from '../cli/embedded/pid-file.ts';
import type { Kind, Member } from './cluster.ts';
import { Chance } from './model/chance.ts';
import { persist } from './patience.ts';

type Victim = Kind | 'everything';

const KINDS: Kind[] = ['worker', 'api', 'temporal', 'postgres'];
/** The kills come in these turns, of which the first is spent on the opening file. */
const TURNS: Victim[] = ['everything', ...KINDS, ...KINDS, ...KINDS];

/** Kills the cluster's own processes, each by the id and start time recorded when it was started. */
export class Killer {
  readonly kills: Record<Victim, number> = { worker: 0, api: 0, temporal: 0, postgres: 0, everything: 0 };
  readonly #chance: Chance;
  /** How far through the messages each kill still to come falls, from 0 to 1. */
  readonly #marks: number[];
  #turn = 0;

  constructor(
    private readonly members: Member[],
    { kills, seed }: { kills: number; seed: number },
    private readonly signal: AbortSignal,
    private readonly announce: (text: string) => void,
  ) {
    this.#chance = new Chance(`kills ${seed}`);
    this.#marks = Array.from({ length: kills }, (_, index) =>
      index === 0 ? 0 : (index - this.#chance.below(100) / 100) / kills,
    );
  }

  /** Makes the kills that are due by this much progress. */
  async catchUp(progress: number): Promise<void> {
    while ((this.#marks[0] ?? Infinity) <= progress) {
      this.#marks.shift();
      const victim = TURNS[this.#turn++ % TURNS.length] ?? 'worker';
      if (victim === 'everything') for (const member of this.members) kill(member);
      else await this.#killOne(victim);
      this.kills[victim] += 1;
      this.announce(`Killed ${victim} at ${Math.round(progress * 100)}%`);
    }
  }

  /** A kill counts only if its victim was at work, so this waits for one that is. */
  #killOne(kind: Kind): Promise<void> {
    const candidates = this.members.filter((member) => member.kind === kind);
    return persist(`a live ${kind} to kill`, this.signal, async () => {
      const member = this.#chance.pick(candidates);
      await member.probe();
      if (!kill(member)) throw new Error('it has gone');
    });
  }
}

function kill({ pidFile }: Member): boolean {
  const found = findRecordedProcess(pidFile);
  return found !== undefined && process.kill(found.pid, 'SIGKILL');
}
