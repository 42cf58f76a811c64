import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Receipt } from '../schemas/messages.ts';
import type { Page } from '../schemas/paging.ts';
import { sendProblem } from './problems.ts';

/** Turns a page's cursor into the path of the next page, with the same filters. */
export function linked<T>(
  request: FastifyRequest,
  { items, after }: Page<T>,
): { items: T[]; next: string | null } {
  if (after === null) return { items, next: null };
  const [path, query] = request.url.split('?');
  const params = new URLSearchParams(query);
  params.set('after', String(after));
  return { items, next: `${path}?${params}` };
}

/** 201 accepted, 422 refused, or 202 received and not yet decided. */
export function sendReceipt(reply: FastifyReply, receipt: Receipt): FastifyReply {
  const { status, errors, messageId } = receipt;
  if (status === 'refused') return sendProblem(reply, 422, errors, { messageId });
  return reply
    .code(status === 'accepted' ? 201 : 202)
    .header('location', `/v1/messages/${messageId}`)
    .send(receipt);
}

export function sendCsv(
  reply: FastifyReply,
  { name, content }: { name: string; content: string },
): FastifyReply {
  return reply
    .type('text/csv; charset=utf-8')
    .header('content-disposition', `attachment; filename="${name.replace(/[^\w.-]/g, '_')}"`)
    .send(Buffer.from(content));
}
