import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import manifest from '../package.json' with { type: 'json' };
import type { Api } from './api.ts';

/** Serves the OpenAPI document, made from the routes' own schemas, and a reference page for it. */
export async function describeApi(api: Api): Promise<void> {
  // Routes that need credentials say so afterwards, in their own scope.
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
    transformObject: jsonSchemaTransformObject,
  });
  await api.register(swaggerUi, {
    routePrefix: '/docs',
    theme: { title: 'Linepack API' },
    uiConfig: { layout: 'BaseLayout', defaultModelsExpandDepth: -1 },
  });
  api.get('/openapi.json', { schema: { hide: true } }, () => api.swagger());
}
