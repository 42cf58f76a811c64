import cookies from '@fastify/cookie';
import helmet from '@fastify/helmet';
import Fastify, { type FastifyBaseLogger, LogController } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Engine } from '../../client/core/index.ts';
import type { Store } from '../../schemas/core/store.ts';
import { requireCredentials } from './access.ts';
import type { Api } from './api.ts';
import { type ConsoleFiles, serveConsole } from './console.ts';
import { followMarkets } from './follow-markets.ts';
import { acceptJsonBodies } from './json-body.ts';
import { JSON_LIMITS, type Limits, limitsFrom } from './limits.ts';
import { addMarketRoutes, type Routes, type ServerMarket } from './market.ts';
import { serveMetrics } from './metrics.ts';
import { describeAccess, describeApi } from './openapi.ts';
import { handleError } from './problems.ts';
import { calendarRoutes } from './routes/calendars.ts';
import { caseActionRoutes } from './routes/case-actions.ts';
import { caseRoutes } from './routes/cases.ts';
import { companyRoutes } from './routes/companies.ts';
import { fileRoutes } from './routes/files.ts';
import { healthRoutes } from './routes/health.ts';
import { mailboxRoutes } from './routes/mailbox.ts';
import { storeMarketRoutes } from './routes/markets.ts';
import { marketRoutes } from './routes/reference.ts';
import { reportRoutes } from './routes/reports.ts';
import { sandboxRoutes } from './routes/sandbox.ts';
import { sessionRoutes, signInRoutes } from './routes/session.ts';
import { sftpRoutes } from './routes/sftp.ts';
import { tokenRoutes } from './routes/tokens.ts';
import { webhookRoutes } from './routes/webhooks.ts';
import { runRoutes } from './runs/index.ts';
import { publicReportRoutes } from './runs/reports.ts';
import { sessionCookie } from './session-cookie.ts';
import { auditChanges, logAnswers } from './trail.ts';
import { takeUploadsInTurn } from './uploads.ts';
import { serializeResponse, validateRequest } from './validation.ts';

const ROUTES: Routes[] = [
  webhookRoutes,
  sftpRoutes,
  caseRoutes,
  caseActionRoutes,
  fileRoutes,
  mailboxRoutes,
  runRoutes,
  reportRoutes,
  calendarRoutes,
  marketRoutes,
  storeMarketRoutes,
  tokenRoutes,
  companyRoutes,
];

type ServedStore = Pick<Store<ServerMarket>, 'id' | 'sandbox' | 'markets'>;
type ConsoleFor = (markets: readonly ServerMarket[]) => Promise<ConsoleFiles>;

/** The API and the console for a store's markets, and for any that the store adds later. */
export async function buildApi(
  engine: Engine,
  store: ServedStore,
  consoleFor: ConsoleFor = async () => new Map(),
  limits: Limits = limitsFrom(process.env),
): Promise<Api> {
  return followMarkets(engine, store.markets, (markets) =>
    apiFor(engine, { ...store, markets: [...markets] }, consoleFor, limits),
  );
}

async function apiFor(
  engine: Engine,
  store: ServedStore,
  consoleFor: ConsoleFor,
  limits: Limits,
): Promise<Api> {
  const { sandbox, markets } = store;
  const cookie = sessionCookie(store);
  const api = Fastify({
    loggerInstance: engine.logger as FastifyBaseLogger,
    logController: new LogController({ disableRequestLogging: true }),
    bodyLimit: JSON_LIMITS.bytes,
    trustProxy: limits.trustedProxies,
    requestTimeout: 120_000,
    frameworkErrors: handleError,
  }).withTypeProvider<ZodTypeProvider>();
  api.setValidatorCompiler(validateRequest);
  api.setSerializerCompiler(serializeResponse);
  api.setErrorHandler(handleError);
  acceptJsonBodies(api);

  // TLS is left to a proxy, so pages must also work over plain HTTP.
  await api.register(helmet, { contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } });
  await api.register(cookies);
  await describeApi(api, markets);
  serveConsole(api, () => consoleFor(markets));
  serveMetrics(api, engine);
  healthRoutes(api, engine);
  publicReportRoutes(api, engine, markets);
  await signInRoutes(api, engine, cookie, sandbox);

  await api.register(async (v1: Api) => {
    requireCredentials(v1, engine, cookie, limits);
    describeAccess(v1);
    auditChanges(v1, engine);
    logAnswers(v1);
    takeUploadsInTurn(v1, limits);
    sessionRoutes(v1, cookie);
    addMarketRoutes(v1, markets, ({ routes = [], sandboxRoutes = [] }) => [
      ...routes,
      ...(sandbox ? sandboxRoutes : []),
    ]);
    for (const routes of [...ROUTES, ...(sandbox ? [sandboxRoutes] : [])]) routes(v1, markets);
  });
  return api;
}
