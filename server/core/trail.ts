import { audit, type Engine } from '../../client/core/index.ts';
import { type Api, changes } from './api.ts';

/** These audit themselves, in words. */
const SELF_AUDITED = /^\/v1\/(cases|companies|session|tokens)/;

/** Audits each change that a person makes, since the market's own records name only the company. */
export function auditChanges(api: Api, engine: Engine): void {
  api.addHook('onResponse', async ({ session, method, url, query, routeOptions }, reply) => {
    // Only a route that makes dry runs parses the parameter into a boolean.
    const isTrial = (query as { dryRun?: unknown }).dryRun === true;
    const changed = changes(method) && reply.statusCode < 300 && !isTrial;
    if (!session?.user || !changed || SELF_AUDITED.test(routeOptions.url ?? '')) return;
    const made = reply.getHeader('location');
    await audit(engine.intake, session, `${routeOptions.schema?.summary} (${made ?? url})`);
  });
}

export function logAnswers(api: Api): void {
  api.addHook('onResponse', async ({ method, url, session, log }, { statusCode, elapsedTime }) => {
    log.info(
      { method, url, status: statusCode, caller: session?.caller.code, ms: Math.round(elapsedTime) },
      'Answered',
    );
  });
}
