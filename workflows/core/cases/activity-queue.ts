import type { CaseActivities } from '../../../activities/core/types.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';

/** Runs a workflow's activities one at a time, so that `standing` is always the newest answer. */
export class ActivityQueue<Stage extends string> {
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  /** How many activities it has been asked for. */
  requested = 0;

  constructor(
    private readonly subject: string,
    private readonly activities: CaseActivities<Stage>,
    /** Unknown until the first activity returns. */
    public standing: Standing<Stage> | undefined,
  ) {}

  get idle(): boolean {
    return this.#waiting === 0;
  }

  applyMessage(messageId: number): Promise<void> {
    return this.#inTurn(() => this.activities.applyMessage(this.subject, messageId));
  }

  /** Calls one of a process's own activities. */
  perform(activity: (subject: string) => Promise<Standing<Stage>>): Promise<void> {
    return this.#inTurn(() => activity(this.subject));
  }

  read(): Promise<void> {
    return this.#inTurn(() => this.activities.read(this.subject));
  }

  async #inTurn(activity: () => Promise<Standing<Stage>>): Promise<void> {
    const turn = this.#queue.then(activity, activity);
    this.#queue = turn;
    this.#waiting += 1;
    this.requested += 1;
    try {
      this.standing = await turn;
    } finally {
      this.#waiting -= 1;
    }
  }
}
