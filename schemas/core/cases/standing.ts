/** All that a workflow knows of one open case. It holds no customer details. */
export interface CaseStanding<Stage extends string = string> {
  caseId: string;
  stage: Stage;
  /** The deadlines that can still be missed, with `dueAt` in market milliseconds. */
  timers: { type: string; dueAt: number }[];
}

/** The open cases of one subject, as the record had them when an activity committed. */
export interface Standing<Stage extends string = string> {
  cases: CaseStanding<Stage>[];
  /** Market time less real time. Zero outside a sandbox. */
  clockOffsetMs: number;
}

/** Names a workflow: one process, for one subject, such as a site or a month. */
export interface Subject {
  kind: string;
  subject: string;
}
