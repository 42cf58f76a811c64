import { COMPLIANCE } from './compliance-reports.ts';
import { ICP_REPORTS } from './icp-reports.ts';
import { MARKET_REPORTS } from './market-reports.ts';
import type { Report } from './report.ts';

const DECLARED = { ...ICP_REPORTS, ...COMPLIANCE, ...MARKET_REPORTS };

export type ReportName = keyof typeof DECLARED;
export type CriteriaOf<N extends ReportName> = (typeof DECLARED)[N] extends Report<infer C> ? C : never;

/** Every report of the registry. Routes, listings, requests by file and the timetable all come from here. */
export const REGISTRY_REPORTS: Record<ReportName, Report> = DECLARED;
export const REPORT_NAMES = Object.keys(DECLARED).sort() as ReportName[];

export const reportPath = (name: ReportName): string => `/v1/reports/${name}`;
