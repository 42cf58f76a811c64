import { condition } from '@temporalio/workflow';
import type { CaseStanding, Standing } from '../../../schemas/core/cases/standing.ts';
import type { ActivityQueue } from './activity-queue.ts';
import { type Alarm, marketTimer } from './market-timer.ts';

/** An activity to call when a timer fires. `firedAt` is in real milliseconds. */
type OnTime<Stage extends string> = (
  subject: string,
  caseId: string,
  firedAt: number,
) => Promise<Standing<Stage>>;

/**
 * One case as its protocol sees it: a stage, and ways to wait for the next. `Timer` is the names of its
 * process's deadlines and appointments, so that a protocol which waits on any other does not compile.
 */
export class OpenCase<Stage extends string, Timer extends string> {
  constructor(
    private readonly id: string,
    private readonly queue: ActivityQueue<Stage>,
  ) {}

  /** Undefined once nothing is owed. */
  get stage(): Stage | undefined {
    return this.#standing?.stage;
  }

  /** Waits for the case to leave its stage, and acts on each named deadline that passes first. */
  async expect(deadlines: readonly Timer[], missed: OnTime<Stage>): Promise<void> {
    const { stage } = this;
    for (;;) {
      const firedAt = await marketTimer(
        () => this.#alarm(deadlines),
        () => this.stage !== stage,
      );
      if (firedAt === null) return;
      await this.queue.perform((subject) => missed(subject, this.id, firedAt));
    }
  }

  /** Waits for the case to leave its stage, however long that takes. */
  async movesOn(): Promise<void> {
    const { stage } = this;
    await condition(() => this.stage !== stage);
  }

  /** Waits for one of the case's appointments, then acts on it. It does nothing if there is none to keep. */
  async at(appointment: Timer, act: OnTime<Stage>): Promise<void> {
    const alarm = (): Alarm | undefined => this.#alarm([appointment]);
    const firedAt = await marketTimer(alarm, () => !alarm());
    if (firedAt !== null) await this.queue.perform((subject) => act(subject, this.id, firedAt));
  }

  async closes(): Promise<void> {
    await condition(() => !this.#standing);
  }

  get #standing(): CaseStanding<Stage> | undefined {
    return this.queue.standing?.cases.find(({ caseId }) => caseId === this.id);
  }

  #alarm(deadlines: readonly string[]): Alarm | undefined {
    const timers = this.#standing?.timers.filter(({ type }) => deadlines.includes(type)) ?? [];
    if (timers.length === 0) return undefined;
    const dueAt = Math.min(...timers.map((timer) => timer.dueAt));
    const types = timers.filter((timer) => timer.dueAt === dueAt).map(({ type }) => type);
    return {
      at: dueAt - (this.queue.standing?.clockOffsetMs ?? 0),
      label: `${types.join(', ')} due by ${new Date(dueAt).toISOString()}`,
    };
  }
}
