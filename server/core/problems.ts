import { STATUS_CODES } from 'node:http';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { busyRefusal } from '../../client/core/busy.ts';
import { Refusal, type RefusalReason } from '../../client/core/index.ts';
import { type Fault, fault, type Problem } from '../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/core/general-faults.ts';

const STATUS_OF: Record<RefusalReason, number> = {
  unreadable: 400,
  unauthenticated: 401,
  forbidden: 403,
  notFound: 404,
  tooLarge: 413,
  invalid: 422,
  throttled: 429,
};

const RETRY_SECONDS = 10;

/** Answers with an RFC 9457 problem that lists every fault. */
export function sendProblem(
  reply: FastifyReply,
  status: number,
  errors: Fault[],
  more: object = {},
): FastifyReply {
  const [first] = errors;
  const others = errors.length > 1 ? ` ${errors.length - 1} more in "errors".` : '';
  const detail = `${first?.field ? `${first.field}: ` : ''}${first?.message}${others}`;
  const problem: Problem = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    detail,
    errors,
    ...more,
  };
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  return reply.code(status).type('application/problem+json').send(JSON.stringify(problem));
}

export function handleError(
  error: FastifyError | Refusal,
  request: FastifyRequest,
  reply: FastifyReply,
): FastifyReply {
  if (error instanceof Refusal) return sendProblem(reply, STATUS_OF[error.reason], error.faults);
  const busy = busyRefusal(error);
  if (busy) return handleError(busy, request, reply.header('retry-after', RETRY_SECONDS));
  const { statusCode = 500 } = error;
  if (statusCode === 413) {
    const detail = `this route takes at most ${request.routeOptions.bodyLimit} bytes`;
    return sendProblem(reply, 413, [fault(GENERAL_FAULTS.tooLarge, null, detail)]);
  }
  if (statusCode < 500)
    return sendProblem(reply, statusCode, [fault(GENERAL_FAULTS.unreadableBody, null, error.message)]);
  request.log.error({ err: error }, 'A request failed');
  return sendProblem(reply, 500, [fault(GENERAL_FAULTS.internal, null, `request ${request.id}`)]);
}

export function handleNotFound(_request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const found = fault(GENERAL_FAULTS.notFound, null, 'no such route');
  return sendProblem(reply, 404, [
    {
      ...found,
      remedy: 'The routes are listed at /docs. They are only those of the markets at /v1/markets.',
    },
  ]);
}
