import type { Month } from '../../core/time.ts';
import type { Trading } from './reference.ts';
import type { SubmissionType } from './submissions.ts';

/** A consumption period that Linepack knows of. */
export interface Cycle {
  period: Month;
  /** Nothing that fell due before this is owed. */
  owedFrom: Date;
  /** When its duties were last worked out. */
  reviewedAt: Date;
  /** Trading by the ICP register, which is slow to find and so is kept. */
  registerTrading: Trading[];
}

/** What a cycle needs to know of an accepted submission. */
export interface Lodged {
  messageId: number;
  period: Month;
  type: SubmissionType;
  /** Null for GAS030. */
  retailer: string | null;
  receivedAt: Date;
  gasGates: string[];
  /** It has consumption in groups 3 to 6. */
  hasNonTou: boolean;
}

export const caseIdOf = (period: Month): string => `AL-${period}`;
