import type { z } from 'zod';
import { digits, patterned, text } from '../../core/layouts/fields.ts';
import { objectOf } from '../../core/layouts/layout.ts';

const caseId = patterned('Case', 'Char 18', /^SR-[1-9]\d{0,14}$/, 'Give the request’s case, such as SR-12.');

/** A negative acknowledgement, as JSON. */
export const REJECTION = { caseId, code: digits('Event Code', 4), explanation: text('Explanation', 240) };
export const Rejection = objectOf(REJECTION);
export type Rejection = z.infer<typeof Rejection>;

/** Linepack's own: the protocol has no way to cancel a verification or a request for missing data. */
export const WITHDRAWAL = { caseId };
export const Withdrawal = objectOf(WITHDRAWAL);
export type Withdrawal = z.infer<typeof Withdrawal>;
