import type { Api } from '../../core/api.ts';
import { holdRoutes } from './holds.ts';
import { reportRoutes } from './reports.ts';
import { resultRoutes } from './results.ts';
import { runRoutes } from './runs.ts';
import { submissionRoutes } from './submissions.ts';

export function nzAllocationRoutes(api: Api): void {
  for (const routes of [submissionRoutes, runRoutes, holdRoutes, resultRoutes, reportRoutes]) routes(api);
}
