import type { z } from 'zod';
import type { Session } from '../../../client/core/index.ts';
import type { Download } from '../../../schemas/core/files.ts';
import { IdParams } from '../../../schemas/core/paging.ts';
import type { Role } from '../../../schemas/core/participants.ts';
import { REPEATED } from '../../../schemas/core/runs/api.ts';
import { ActionRequest, RetryRequest } from '../../../schemas/core/runs/lifecycle.ts';
import type { Api } from '../api.ts';
import { sendPending } from '../replies.ts';
import { routeGroup } from '../route-group.ts';

type Action = (session: Session, id: number, reason: string) => Promise<{ id: string }>;

/** Where runs are served, and in which form. A market may serve its own a second time, in a form of its own. */
export interface RunResource {
  path: string;
  tags: string[];
  agents: readonly Role[];
  analysts: readonly Role[];
  view: z.ZodObject;
  client: Record<'holdRun' | 'approveRun' | 'cancelRun', Action> & {
    getRun(session: Session, id: number): Promise<{ id: string }>;
    retryRun(session: Session, id: number, reason?: string): Promise<{ id: string }>;
    exportRun(session: Session, id: number): Promise<Download>;
  };
}

const ACTIONS = [
  ['hold', 'Have a queued or running run wait for approval'],
  ['approve', 'Approve a held run, which is then published'],
  ['cancel', 'Cancel a run or a report’s job that is queued, running, held or failed'],
] as const;

/** The routes that read, export, hold, approve, cancel and retry one run. */
export function runLifeRoutes(api: Api, { path, tags, agents, analysts, view, client }: RunResource): void {
  const routes = routeGroup(api, { tags });
  const config = { roles: agents, right: 'allocation' } as const;

  routes.get(`${path}/:id`, {
    summary: 'A run’s status, progress and findings',
    params: IdParams,
    response: { 200: view },
    handler: ({ session, params }) => client.getRun(session, params.id),
  });

  routes.download(`${path}/:id/inputs`, {
    summary: 'A run’s frozen inputs, as a ZIP for `linepack calculate`',
    config: { roles: analysts },
    params: IdParams,
    handler: ({ session, params }) => client.exportRun(session, params.id),
  });

  for (const [action, summary] of ACTIONS) {
    routes.post(`${path}/:id/${action}`, {
      summary,
      config,
      params: IdParams,
      body: ActionRequest,
      response: { 200: view },
      handler: ({ session, params, body }) => client[`${action}Run`](session, params.id, body.reason),
    });
  }

  routes.post(`${path}/:id/retry`, {
    summary: 'Do the work of a failed or cancelled job again, as a new job with fresh inputs',
    config,
    params: IdParams,
    body: RetryRequest,
    response: { 202: view.extend(REPEATED) },
    handler: async ({ session, params, body }, reply) =>
      sendPending(reply, path, await client.retryRun(session, params.id, body.reason)),
  });
}
