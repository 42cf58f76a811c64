import type { Draft } from './draft.ts';
import { industryReports } from './industry.ts';
import { publicReports } from './public.ts';
import { retailerReports } from './retailers.ts';
import type { Run } from './run.ts';
import { transmissionReports } from './transmission.ts';

/** Every report that a run publishes but GAR120, always in the same order. */
export function reportsOf(run: Run): Draft[] {
  return [retailerReports, publicReports, transmissionReports, industryReports].flatMap((reports) =>
    reports(run),
  );
}
