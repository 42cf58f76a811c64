import { isUtf8 } from 'node:buffer';
import type { FastifyRequest } from 'fastify';
import { actForDeparted, orRefuse, Refusal, requireRole, type Session } from '../../client/core/index.ts';
import { ACTING_FOR_HEADER, ActingHeaders, REASON_HEADER } from '../../schemas/core/cases/acting.ts';
import { CASE_FAULTS } from '../../schemas/core/cases/faults.ts';
import { fault } from '../../schemas/core/faults.ts';
import { OPERATOR } from '../../schemas/core/participants.ts';
import { validate } from '../../schemas/core/validate.ts';

/** The session of an operator whose headers say that it acts for a participant, or undefined if they do not. */
export function actingSession({ session, headers, routeOptions }: FastifyRequest): Session | undefined {
  if (headers[ACTING_FOR_HEADER] === undefined) return undefined;
  requireRole(session, [OPERATOR]);
  const { roles, operatorMayAct } = routeOptions.config;
  if (!roles || !operatorMayAct)
    throw new Refusal('forbidden', [fault(CASE_FAULTS.notForOperator, ACTING_FOR_HEADER)]);
  const reason = headers[REASON_HEADER];
  const given = orRefuse(
    validate(ActingHeaders, {
      ...headers,
      [REASON_HEADER]: typeof reason === 'string' ? decoded(reason) : reason,
    }),
  );
  return actForDeparted(session, given[ACTING_FOR_HEADER], given[REASON_HEADER], roles);
}

/** Node reads a header as Latin-1. A command line sends UTF-8, and a browser can send it only percent-encoded. */
function decoded(header: string): string {
  const bytes = Buffer.from(header, 'latin1');
  const text = isUtf8(bytes) ? bytes.toString() : header;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
