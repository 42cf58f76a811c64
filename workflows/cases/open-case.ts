import { condition } from '@temporalio/workflow';
import type { CaseStanding } from '../../schemas/cases/standing.ts';
import type { Desk } from './desk.ts';
import { type Alarm, marketTimer } from './market-timer.ts';

/** One case as its protocol sees it: a stage, and ways to wait for the next. */
export class OpenCase<Stage extends string> {
  constructor(
    private readonly id: string,
    private readonly desk: Desk<Stage>,
  ) {}

  /** Undefined once nothing is owed. */
  get stage(): Stage | undefined {
    return this.#standing?.stage;
  }

  /** Waits for the case to leave its stage, and records a breach of each named deadline that passes first. */
  async expect(...deadlines: string[]): Promise<void> {
    const { stage } = this;
    for (;;) {
      const firedAt = await marketTimer(
        () => this.#alarm(deadlines),
        () => this.stage !== stage,
      );
      if (firedAt === null) return;
      await this.desk.recordBreach(this.id, firedAt);
    }
  }

  /** Waits for the case to leave its stage, however long that takes. */
  async movesOn(): Promise<void> {
    const { stage } = this;
    await condition(() => this.stage !== stage);
  }

  get #standing(): CaseStanding<Stage> | undefined {
    return this.desk.standing?.cases.find(({ caseId }) => caseId === this.id);
  }

  #alarm(deadlines: string[]): Alarm | undefined {
    const timers = this.#standing?.timers.filter(({ type }) => deadlines.includes(type)) ?? [];
    if (timers.length === 0) return undefined;
    const dueAt = Math.min(...timers.map((timer) => timer.dueAt));
    const types = timers.filter((timer) => timer.dueAt === dueAt).map(({ type }) => type);
    return {
      at: dueAt - (this.desk.standing?.clockOffsetMs ?? 0),
      label: `${types.join(', ')} due by ${new Date(dueAt).toISOString()}`,
    };
  }
}
