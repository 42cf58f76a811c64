import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { Draft, RunContext } from '../../../schemas/core/runs/calculation.ts';
import { distinct } from '../lists.ts';
import { rolesIn } from '../reference/participants.ts';
import { calendarOf } from '../time/calendar.ts';
import type { Declared } from './calculations.ts';

/** Who gets a report. One whose audience has no members is kept for the operator. */
export function audienceOf(
  { market, calculation }: Declared,
  { code, recipients }: Draft,
  { refData, at }: Pick<RunContext, 'refData' | 'at'>,
): { recipients: string[]; public: boolean } {
  const audience = calculation.reports[code]?.audience;
  if (!audience) throw new Error(`${calculation.kind} drafted ${code}, which is not among its reports.`);
  if (audience === 'public') return { recipients: recipients ?? [audience], public: true };
  const date = calendarOf(market.calendar, refData).dateAt(at);
  const codes = recipients ?? audience.flatMap((role) => rolesIn(market).holdersOf(refData, role, date));
  return { recipients: codes.length > 0 ? distinct(codes) : [OPERATOR], public: false };
}

/** A report's body in pieces, and last the head that goes before it. */
export function* piecesOf(draft: Draft): Generator<Uint8Array, string> {
  const written = draft.write();
  return typeof written === 'string' ? written : yield* written;
}

export function bytesOf(draft: Draft): Buffer {
  const body: Uint8Array[] = [];
  const writing = piecesOf(draft);
  let step = writing.next();
  for (; !step.done; step = writing.next()) body.push(step.value);
  return Buffer.concat([Buffer.from(step.value), ...body]);
}
