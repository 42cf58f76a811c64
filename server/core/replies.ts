import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Download } from '../../schemas/core/files.ts';
import type { Receipt } from '../../schemas/core/messages.ts';
import { mediaTypeOf } from './media-type.ts';
import { sendProblem } from './problems.ts';

export interface Page<T> {
  items: T[];
  after: number | string | null;
}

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

/** 202, for work that can be followed by its id under a path. */
export function sendPending(reply: FastifyReply, path: string, work: { id: string }): FastifyReply {
  return reply.code(202).header('location', `${path}/${work.id}`).send(work);
}

/** The answer of a route that uses `sendFile`. */
export const A_FILE = {
  description: 'The file',
  content: {
    'text/csv': { schema: z.string() },
    'application/xml': { schema: z.string() },
    'application/zip': { schema: z.string() },
    'application/octet-stream': { schema: z.string() },
  },
};

/** The answer of a route that asks `wantsCsv`. */
export function jsonOrCsv<S extends z.ZodType>(schema: S, description = 'As JSON or CSV') {
  return { description, content: { 'application/json': { schema }, 'text/csv': { schema: z.string() } } };
}

export function sendFile(reply: FastifyReply, file: Download): FastifyReply {
  const { name, content } = file;
  const whole = typeof content === 'string' || content instanceof Uint8Array;
  return reply
    .type(mediaTypeOf(file))
    .header('content-disposition', `attachment; filename="${name.replace(/[^\w.-]/g, '_')}"`)
    .send(whole ? Buffer.from(content) : Readable.from(content));
}

/** `?format=` outranks the Accept header. */
export function wantsCsv({ headers, query }: FastifyRequest): boolean {
  const { format } = query as { format?: string };
  return format ? format === 'csv' : Boolean(headers.accept?.includes('text/csv'));
}
