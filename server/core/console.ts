import { createHash } from 'node:crypto';
import { extname } from 'node:path';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Api } from './api.ts';
import { handleNotFound } from './problems.ts';

/** The console's files by name. */
export type ConsoleFiles = ReadonlyMap<string, Uint8Array>;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** Nothing inline, and nothing from any other host. */
const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'img', 'font', 'connect'].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

/** Serves the console at `/`, and at any other address that a browser asks for outside the API. */
export function serveConsole(api: Api, files: () => Promise<ConsoleFiles>): void {
  async function send(name: string, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const bytes = (await files()).get(name);
    if (!bytes) return handleNotFound(request, reply);
    const etag = `"${createHash('sha1').update(bytes).digest('base64url')}"`;
    reply.headers({
      etag,
      'cache-control': 'no-cache',
      'content-security-policy': POLICY,
      'content-type': TYPES[extname(name)],
    });
    return request.headers['if-none-match'] === etag ? reply.code(304).send() : reply.send(bytes);
  }

  const hidden = { schema: { hide: true } };
  api.get('/', hidden, (request, reply) => send('index.html', request, reply));
  api.get<{ Params: { name: string } }>('/assets/:name', hidden, (request, reply) =>
    send(request.params.name, request, reply),
  );
  api.setNotFoundHandler((request, reply) => {
    const isPage =
      request.method === 'GET' &&
      request.headers.accept?.includes('text/html') &&
      !request.url.startsWith('/v1/');
    return isPage ? send('index.html', request, reply) : handleNotFound(request, reply);
  });
}
