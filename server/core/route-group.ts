import type { FastifyContextConfig, FastifyReply, FastifyRequest, HTTPMethods, RouteOptions } from 'fastify';
import type { z } from 'zod';
import type { Download } from '../../schemas/core/files.ts';
import { listOf, pageOf } from '../../schemas/core/paging.ts';
import type { Api } from './api.ts';
import { A_FILE, linked, type Page, sendFile } from './replies.ts';

/** A route's schema, its options and its handler, which gives a `Result`. */
interface Route<Params, Querystring, Body, Result> extends Pick<RouteOptions, 'validatorCompiler'> {
  summary: string;
  description?: string;
  /** In place of the group's. */
  config?: FastifyContextConfig;
  params?: z.ZodType<Params>;
  querystring?: z.ZodType<Querystring>;
  body?: z.ZodType<Body>;
  handler(
    request: FastifyRequest<{ Params: Params; Querystring: Querystring; Body: Body }>,
    reply: FastifyReply,
  ): NoInfer<Result> | Promise<NoInfer<Result>>;
}

type Answer<Schema> = Schema extends z.ZodType<infer T> ? T : unknown;
type AddRoute = <P, Q, B, R extends object = Record<number, unknown>>(
  path: string,
  route: Route<P, Q, B, Answer<R[keyof R]> | FastifyReply> & { response?: R },
) => void;

interface RouteGroup extends Record<'get' | 'post' | 'put' | 'patch' | 'delete', AddRoute> {
  /** A GET that answers `{items}`. */
  list<P, Q, T>(path: string, route: Route<P, Q, unknown, T[]> & { item: z.ZodType<T> }): void;
  /** A GET that answers `{items, next}`. */
  page<P, Q, T>(path: string, route: Route<P, Q, unknown, Page<T>> & { item: z.ZodType<T> }): void;
  /** A GET that answers with a file. */
  download<P, Q>(path: string, route: Route<P, Q, unknown, Download>): void;
}

/** Adds routes that stand together in the API's reference, and by default admit the same callers. */
export function routeGroup(api: Api, group: { tags: string[]; config?: FastifyContextConfig }): RouteGroup {
  function adding(method: HTTPMethods): AddRoute {
    return (url, { config = group.config, validatorCompiler, handler, ...own }) => {
      const schema = { tags: group.tags, ...own };
      api.route({ method, url, config, validatorCompiler, schema, handler } as RouteOptions);
    };
  }
  const get = adding('GET');
  return {
    get,
    post: adding('POST'),
    put: adding('PUT'),
    patch: adding('PATCH'),
    delete: adding('DELETE'),
    list: (path, { item, handler, ...route }) =>
      get(path, {
        ...route,
        response: { 200: listOf(item) },
        handler: async (request, reply) => ({ items: await handler(request, reply) }),
      }),
    page: (path, { item, handler, ...route }) =>
      get(path, {
        ...route,
        response: { 200: pageOf(item) },
        handler: async (request, reply) => linked(request, await handler(request, reply)),
      }),
    download: (path, { handler, ...route }) =>
      get(path, {
        ...route,
        response: { 200: A_FILE },
        handler: async (request, reply) => sendFile(reply, await handler(request, reply)),
      }),
  };
}
