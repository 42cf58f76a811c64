import type { FastifyContextConfig, FastifySchema } from 'fastify';
import { z } from 'zod';
import { FILE_LIMITS } from '../../schemas/core/files.ts';
import type { Api } from './api.ts';
import { validateAllButBody } from './validation.ts';

/** Gives the routes whose body is a file a scope of their own, where even JSON stays bytes. */
export function takingFiles(api: Api, routes: (scope: Api) => void): void {
  api.register(async (scope: Api) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes));
    routes(scope);
  });
}

/** The options of such a route. */
export function fileRoute<S extends FastifySchema>(schema: S, config: FastifyContextConfig) {
  return {
    config,
    bodyLimit: FILE_LIMITS.bytes,
    validatorCompiler: validateAllButBody,
    schema: {
      ...schema,
      consumes: ['application/octet-stream'],
      body: z.unknown().meta({ type: 'string', format: 'binary' }),
    },
  };
}

/** An empty body is never parsed. */
export function bytesOf(body: unknown): Buffer {
  return Buffer.isBuffer(body) ? body : Buffer.alloc(0);
}
