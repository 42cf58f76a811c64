import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import manifest from '../../package.json' with { type: 'json' };
import { Problem } from '../../schemas/core/faults.ts';
import type { MarketDefinition } from '../../schemas/core/market.ts';
import { CalendarId } from '../../schemas/core/time.ts';
import type { Api } from './api.ts';

/** Serves the OpenAPI document, made from the routes' own schemas, and a reference page for it. */
export async function describeApi(api: Api, markets: readonly MarketDefinition[]): Promise<void> {
  // Public, unless `describeAccess` says otherwise afterwards.
  api.addHook('onRoute', (route) => {
    route.schema = { ...route.schema, security: [], ...{ 'x-roles': ['public'], 'x-right': 'none' } };
  });
  await api.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Linepack', version: manifest.version, description: manifest.description },
      components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
    },
    transform: jsonSchemaTransform,
    transformObject: (document) =>
      withoutStraySchemas(withCalendarsOf(markets, jsonSchemaTransformObject(document))),
  });
  await api.register(swaggerUi, {
    routePrefix: '/docs',
    theme: { title: 'Linepack API' },
    uiConfig: { layout: 'BaseLayout', defaultModelsExpandDepth: -1 },
  });
  api.get('/openapi.json', { schema: { hide: true } }, () => api.swagger());
}

/** The core knows every calendar, but a store's answers name only those of its markets. */
function withCalendarsOf<T>(markets: readonly MarketDefinition[], document: T): T {
  const inUse = CalendarId.options.filter((id) => markets.some(({ calendar }) => calendar === id));
  const every = `"enum":${JSON.stringify(CalendarId.options)}`;
  return JSON.parse(JSON.stringify(document).replaceAll(every, `"enum":${JSON.stringify(inUse)}`));
}

/** Zod lists every named schema that has been loaded, those of markets that do not run among them. */
function withoutStraySchemas<T extends { paths?: object; components?: { schemas?: object } }>(
  document: T,
): T {
  const all = Object.entries(document.components?.schemas ?? {});
  // A schema is listed twice, as `Name` and `NameInput`, and the two go together.
  const baseOf = (name: string): string => name.replace(/Input$/, '');
  const used = new Set<string>();
  function follow(part: unknown): void {
    for (const [, name = ''] of JSON.stringify(part).matchAll(/"#\/components\/schemas\/([^"]+)"/g)) {
      if (used.has(baseOf(name))) continue;
      used.add(baseOf(name));
      follow(all.filter(([each]) => baseOf(each) === baseOf(name)));
    }
  }
  follow(document.paths ?? {});
  const schemas = Object.fromEntries(all.filter(([name]) => used.has(baseOf(name))));
  return { ...document, components: { ...document.components, schemas } };
}

/** Says of each route of a scope that it needs credentials, and whose. */
export function describeAccess(api: Api): void {
  api.addHook('onRoute', (route) => {
    const { description, response, ...schema } = route.schema ?? {};
    const { right, formerHolders } = route.config ?? {};
    const roles = route.config?.roles && [...new Set(route.config.roles)];
    const notes = [
      description,
      `For: ${roles?.join(', ') ?? 'any caller with a token'}.`,
      formerHolders &&
        'A participant whose role has ended may use it for the periods in which it held the role.',
      right && right !== 'own' && `A logon needs the right: ${right}.`,
    ];
    route.schema = {
      ...schema,
      description: notes.filter(Boolean).join('\n\n'),
      security: [{ bearer: [] }],
      response: {
        ...(response as object),
        default: { description: 'A problem', content: { 'application/problem+json': { schema: Problem } } },
      },
      ...{ 'x-roles': roles ?? ['any'], 'x-right': right ?? 'none' },
    };
  });
}
