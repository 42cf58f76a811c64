import cookies from '@fastify/cookie';
import helmet from '@fastify/helmet';
import Fastify, { type FastifyBaseLogger, LogController } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Engine } from '../client/index.ts';
import type { Store } from '../schemas/store.ts';
import { requireCredentials } from './access.ts';
import type { Api } from './api.ts';
import { type ConsoleFiles, serveConsole } from './console.ts';
import { acceptJsonBodies } from './json-body.ts';
import { JSON_LIMITS, type Limits, limitsFrom } from './limits.ts';
import { serveMetrics } from './metrics.ts';
import { describeAccess, describeApi } from './openapi.ts';
import { handleError } from './problems.ts';
import { auDiscoveryRoutes } from './routes/au-discovery.ts';
import { auExchangeRoutes } from './routes/au-exchange.ts';
import { auRegistryRoutes } from './routes/au-registry.ts';
import { auRolrRoutes } from './routes/au-rolr.ts';
import { calendarRoutes } from './routes/calendars.ts';
import { caseActionRoutes } from './routes/case-actions.ts';
import { caseRoutes } from './routes/cases.ts';
import { companyRoutes } from './routes/companies.ts';
import { enwaveTransferRoutes } from './routes/enwave-transfer.ts';
import { fileRoutes } from './routes/files.ts';
import { healthRoutes } from './routes/health.ts';
import { mailboxRoutes } from './routes/mailbox.ts';
import { marketRoutes } from './routes/market.ts';
import { nzAllocationRoutes } from './routes/nz-allocation/index.ts';
import { publicReportRoutes } from './routes/nz-allocation/reports.ts';
import { nzExchangeRoutes } from './routes/nz-exchange/index.ts';
import { nzNotificationRoutes } from './routes/nz-notification/index.ts';
import { nzRegistryRoutes } from './routes/nz-registry/index.ts';
import { nzReportRoutes } from './routes/nz-report.ts';
import { nzStaticRoutes } from './routes/nz-static/index.ts';
import { nzSwitchRoutes } from './routes/nz-switch.ts';
import { reportRoutes } from './routes/reports.ts';
import { sandboxRoutes } from './routes/sandbox.ts';
import { sawaTransferRoutes } from './routes/sawa-transfer.ts';
import { serviceRequestRoutes } from './routes/service-request/index.ts';
import { sessionRoutes, signInRoutes } from './routes/session.ts';
import { sftpRoutes } from './routes/sftp.ts';
import { tokenRoutes } from './routes/tokens.ts';
import { webhookRoutes } from './routes/webhooks.ts';
import { sessionCookie } from './session-cookie.ts';
import { auditChanges, logAnswers } from './trail.ts';
import { takeUploadsInTurn } from './uploads.ts';
import { serializeResponse, validateRequest } from './validation.ts';

const ROUTES = [
  nzSwitchRoutes,
  nzRegistryRoutes,
  nzNotificationRoutes,
  webhookRoutes,
  nzReportRoutes,
  nzExchangeRoutes,
  nzStaticRoutes,
  sftpRoutes,
  nzAllocationRoutes,
  auRegistryRoutes,
  sawaTransferRoutes,
  enwaveTransferRoutes,
  auRolrRoutes,
  auExchangeRoutes,
  auDiscoveryRoutes,
  serviceRequestRoutes,
  caseRoutes,
  caseActionRoutes,
  fileRoutes,
  mailboxRoutes,
  reportRoutes,
  calendarRoutes,
  marketRoutes,
  tokenRoutes,
  companyRoutes,
];

export async function buildApi(
  engine: Engine,
  store: Pick<Store, 'id' | 'sandbox'>,
  consoleFiles: () => Promise<ConsoleFiles> = async () => new Map(),
  limits: Limits = limitsFrom(process.env),
): Promise<Api> {
  const { sandbox } = store;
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
  await describeApi(api);
  serveConsole(api, consoleFiles);
  serveMetrics(api, engine);
  healthRoutes(api, engine);
  publicReportRoutes(api, engine);
  await signInRoutes(api, engine, cookie, sandbox);

  await api.register(async (v1: Api) => {
    requireCredentials(v1, engine, cookie, limits);
    describeAccess(v1);
    auditChanges(v1, engine);
    logAnswers(v1);
    takeUploadsInTurn(v1, limits);
    sessionRoutes(v1, cookie);
    for (const routes of [...ROUTES, ...(sandbox ? [sandboxRoutes] : [])]) routes(v1);
  });
  return api;
}
