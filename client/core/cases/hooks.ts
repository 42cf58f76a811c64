import type { SQL } from 'drizzle-orm';
import type { z } from 'zod';
import type { OfCase } from '../../../db/core/cases/save.ts';
import type { Db } from '../../../db/core/connection.ts';
import type { Circumstances } from '../../../rules/core/cases/recount.ts';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { TimelineEntry } from '../../../schemas/core/cases/case.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import type { CaseKindDeclaration } from '../../../schemas/core/cases/kinds.ts';
import type { ReminderSettings } from '../../../schemas/core/cases/reminders.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { Role } from '../../../schemas/core/roles.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { WorkflowKinds } from '../../../workflows/core/definitions.ts';
import type { Session } from '../session.ts';

/** What a market declares about its cases. Most need only `caseKinds` and `workflowKinds`. */
export interface MarketCases {
  caseKinds?: CaseKind[];
  workflowKinds?: WorkflowKinds;
  /** A subject as it is stored, given as a user may type it, or undefined if it is none of this market's. */
  normaliseSubject?(typed: string): string | undefined;
  /** A query for the subjects that a search finds, such as the sites at an address. */
  searchSubjects?(text: string): SQL;
  /** What the operator's order to close a case needs in its envelope. */
  closureEnvelope?: Arrival['envelope'];
  reminders?: ReminderSettings;
  /** The types of message that the operator may send with no open case, each for a participant that has lost this role. */
  handovers?: Record<string, Role>;
  overviewFigures?: OverviewFigure[];
  holdings?: Holding[];
}

export interface CaseKind extends CaseKindDeclaration {
  /** Loads the facts of these subjects' cases that decide whether a breach still stands after a calendar change. */
  loadCircumstances?(
    tx: Db,
    subjects: string[],
    refData: ReferenceData,
  ): Promise<(deadline: OfCase<Deadline>) => Circumstances | undefined>;
  /** Called with the timeline entries that a calendar change has added, in its transaction. */
  onRecount?(tx: Db, changes: { subject: string; entries: TimelineEntry[] }[]): Promise<void>;
  /** Adds to the view of one case what the timeline must not store, such as a customer's details. */
  completeView?(session: Session, found: CaseView): Promise<CaseView>;
}

/** A field that a market adds to the overview. No two markets may add the same one. */
export interface OverviewFigure<Value = unknown> {
  field: string;
  schema: z.ZodType<Value>;
  /** `party` is the caller's code, unless it sees every case of the market. */
  read(db: Db, today: IsoDate, party: string | undefined): Promise<Value>;
}

/** Something besides cases that a participant leaves behind when its role ends. It is a field of `RoleEnding`. */
export interface Holding<Value = unknown> {
  field: string;
  /** Its value when the role ends in none of the markets that list it. */
  none: Value;
  /** `markets` are the ids of those that list it and in which the role ends. */
  read(db: Db, holder: { code: string; role: Role; markets: string[]; today: IsoDate }): Promise<Value>;
  /** Such as "3 sites", or undefined if there is nothing. */
  inWords(value: Value): string | undefined;
}
