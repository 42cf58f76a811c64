import { z } from 'zod';
import { text } from '../layouts/fields.ts';
import type { Received } from '../messages.ts';

/** The operator's order to close a case. It waits in the inbox with the other messages of the case's subject. */
export const CLOSURE = 'CLO';

export const Reason = text('Reason', 400).schema;

export const CloseRequest = z.strictObject({ reason: Reason.describe('Every party to the case sees it') });

export interface Closure {
  caseId: string;
  reason: string;
  /** The operator, with the user's name if it came through a logon. */
  by: string;
}

export type ClosureMessage = Received<typeof CLOSURE, Closure>;
