import type { TimelineEntry } from '../../schemas/core/cases/case.ts';
import type { Checked, Fault } from '../../schemas/core/faults.ts';
import type { IsoDate } from '../../schemas/core/time.ts';

/** What an accepted message does. */
export interface Acceptance<Effect> {
  effects: Effect[];
  /** The case that the message's receipt names. */
  caseId?: string | undefined;
  warnings?: Fault[];
  /** The date the message takes effect, where that is not the day it was received. */
  eventDate?: IsoDate | undefined;
}

/** What a rule gives: the faults that refuse the message, or what it does. */
export type Ruling<Effect> = Checked<Acceptance<Effect>>;

export function accept<Effect>(effects: Effect[], caseId?: string, warnings: Fault[] = []): Ruling<Effect> {
  return { ok: true, value: { effects, warnings, ...(caseId && { caseId }) } };
}

/** A line of a case's timeline. With no actor, Linepack itself acted. */
export type Note = Pick<TimelineEntry, 'type' | 'summary'> &
  Partial<Pick<TimelineEntry, 'actor' | 'concerns' | 'messageId'>>;
