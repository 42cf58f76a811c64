import type { Standing } from '../../../schemas/core/cases/standing.ts';

/** For every process whose cases are at a MIRN. Each gives the standing of the cases of one `kind`. */
export interface SiteActivities<Stage extends string = string> {
  applySiteMessage(kind: string, mirn: string, messageId: number): Promise<Standing<Stage>>;
  /** Applies what has been received, then acts on what was due by `firedAt`, in real milliseconds. */
  endSitePeriod(kind: string, mirn: string, firedAt: number): Promise<Standing<Stage>>;
  readSiteCases(kind: string, mirn: string): Promise<Standing<Stage>>;
}

export interface MeterDataActivities {
  /** Decides the next batch of a message's reads. False once none is left. */
  loadReads(messageId: number): Promise<boolean>;
  answerMeterData(messageId: number): Promise<void>;
}
