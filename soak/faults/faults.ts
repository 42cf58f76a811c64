import type { Cluster } from '../cluster.ts';
import type { Gateway } from '../gateway.ts';
import type { Day } from '../model/calendar.ts';
import { Chance } from '../model/chance.ts';
import { Canceller } from './canceller.ts';
import { Changer } from './changer.ts';
import { Freezer } from './freezer.ts';
import { Killer } from './killer.ts';
import { type FaultKind, type FaultSettings, type Schedule, scheduleOf } from './schedule.ts';

/** Makes each fault when it falls due. Those of one kind come one after another, and the kinds overlap. */
export class Faults {
  readonly schedule: Schedule;
  readonly killer: Killer;
  readonly freezer: Freezer;
  readonly canceller: Canceller;
  readonly changer: Changer;
  readonly #make: Record<FaultKind, () => Promise<string>>;
  readonly #queues = new Map<FaultKind, Promise<void>>();

  constructor(
    cluster: Cluster,
    gateway: Gateway,
    settings: FaultSettings,
    signal: AbortSignal,
    private readonly announce: (text: string) => void,
  ) {
    const chance = (kind: FaultKind): Chance => new Chance(`${kind} ${settings.seed}`);
    this.schedule = scheduleOf(settings);
    this.killer = new Killer(cluster, chance('kill'), signal);
    this.freezer = new Freezer(cluster, chance('freeze'), signal);
    this.canceller = new Canceller(cluster, chance('cancel'), signal);
    this.changer = new Changer(gateway);
    this.#make = {
      kill: () => this.killer.kill(),
      freeze: () => this.freezer.freeze(),
      cancel: () => this.canceller.cancel(),
      change: () => this.changer.changeHarmlessly(),
    };
  }

  /** Starts the faults that are due by this much progress. It waits only for kills: the messages go on during the rest. */
  async catchUp(progress: number): Promise<void> {
    const { marks } = this.schedule;
    for (let [next] = marks; next && next.at <= progress; [next] = marks) {
      marks.shift();
      const { kind } = next;
      const made = (this.#queues.get(kind) ?? Promise.resolve()).then(async () =>
        this.announce(`${await this.#make[kind]()}, due at ${Math.round(progress * 100)}%`),
      );
      this.#queues.set(kind, made);
      // A failure is thrown by `finish`.
      if (kind === 'kill') await made;
      else made.catch(() => {});
    }
  }

  /** Declares the holidays that the operator hears of on a market day. */
  async declareOn(day: Day): Promise<void> {
    for (const each of this.schedule.declarations)
      if (each.declaredOn === day) this.announce(await this.changer.declare(each));
  }

  async finish(): Promise<void> {
    await Promise.all(this.#queues.values());
  }
}
