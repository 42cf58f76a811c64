import { z } from 'zod';
import type { RunKind } from '../../core/runs/kind.ts';
import { ALLOCATION_PATH } from './api.ts';
import { AGENT_ROLES, ANALYSTS, NZ_ALLOCATION, STAGES, TIMETABLED_STAGES } from './codes.ts';
import { REPORTS } from './reports.ts';
import { PERIODIC_REPORTS } from './timetable.ts';

export const ALLOCATION_RUNS: RunKind = {
  kind: NZ_ALLOCATION,
  name: 'allocation',
  period: 'month',
  stages: STAGES,
  options: { replaces: z.enum(TIMETABLED_STAGES).optional() },
  stageOptions: ['replaces'],
  reports: REPORTS,
  periodicReports: Object.keys(PERIODIC_REPORTS),
  agents: AGENT_ROLES,
  analysts: ANALYSTS,
  reportsPath: `${ALLOCATION_PATH}/reports`,
};
