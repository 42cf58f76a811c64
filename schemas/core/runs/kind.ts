import type { z } from 'zod';
import type { Role } from '../participants.ts';

/** What a run is asked for besides its period and stage, such as `{ hub: 'SYD' }`. */
export type RunOptions = Record<string, string | undefined>;

/** One of a calculation's reports. */
export interface ReportKind {
  title: string;
  /** The roles that receive it. A public report goes to no mailbox, and anyone may download it. */
  audience: readonly Role[] | 'public';
  /** As `GET /v1/reports` lists it. It is `csv` unless given. */
  format?: string;
}

/** What a calculation declares about its runs, apart from how they are worked out. */
export interface RunKind {
  /** Such as `wa-allocation`. */
  kind: string;
  /** In lower case, for a sentence such as "Run 7, the initial allocation, failed". */
  name: string;
  /** A run's period is `YYYY-MM` or `YYYY-MM-DD`. */
  period: 'month' | 'day';
  /** The revisions that a period goes through. A request that names none gets the first. */
  stages?: readonly string[];
  /** What else a request may give. Runs with different options, such as two hubs', do not replace each other. */
  options?: Record<string, z.ZodType<string | undefined>>;
  /** Options that only qualify the stage, so that runs which differ in them do replace each other. */
  stageOptions?: readonly string[];
  /** By the codes of the market's specification. */
  reports: Record<string, ReportKind>;
  /** Reports that are jobs of their own in the runs' queue. They calculate nothing, and cannot be held. */
  periodicReports?: readonly string[];
  /** The roles that trigger, hold, approve, retry and cancel runs. Unless given, only the operator does. */
  agents?: readonly Role[];
  /** The roles that see every participant's figures and findings, and export runs. Unless given, the agents. */
  analysts?: readonly Role[];
  /** Where its reports are listed and downloaded, if the market has routes of its own for that. */
  reportsPath?: string;
}
