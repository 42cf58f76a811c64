import type { Layout } from '../../core/layouts/layout.ts';
import type { Role } from '../../core/participants.ts';
import type { ReportKind } from '../../core/runs/kind.ts';
import { ROLES } from '../roles.ts';
import * as layouts from './report-layouts.ts';

const RETAILERS: Role[] = ['retailer', 'distributor'];
const INDUSTRY: Role[] = ['industryBody'];

const report = <L extends Layout>(title: string, layout: L, audience: ReportKind['audience']) => ({
  title,
  layout,
  audience,
});

/** A distributor, and a transmission system owner for 170b and 180b, sees a retailer only by its consent. */
export const REPORTS = {
  GAR010: report('Daily allocation and UFG', layouts.GAR010, RETAILERS),
  GAR020: report('Monthly allocation and UFG', layouts.GAR020, RETAILERS),
  GAR030: report('Annual allocation and UFG', layouts.GAR020, RETAILERS),
  GAR040: report('Gas gate residual profiles', layouts.GAR040, RETAILERS),
  GAR050: report('Initial against final consumption', layouts.GAR050, [...RETAILERS, ...INDUSTRY]),
  GAR060: report('Seasonal adjustment daily shape values', layouts.GAR060, 'public'),
  GAR070: report('Summary of UFG and allocation', layouts.GAR070, 'public'),
  GAR080: report('Billed against submitted consumption', layouts.GAR080, 'public'),
  GAR090: report('Annual UFG factors and G1M gas gates', layouts.GAR090, 'public'),
  GAR100: report('Meter reading frequency compliance', layouts.GAR100, INDUSTRY),
  GAR110: report('Proportion of historical estimates', layouts.GAR110, INDUSTRY),
  GAR120: report('Incidents', layouts.GAR120, INDUSTRY),
  GAR130: { ...report('Allocation by welded point, one file each', layouts.GAR130, ['tso']), format: 'zip' },
  GAR130a: report('Allocation by welded point, in one file', layouts.GAR130, ['tso', ...INDUSTRY]),
  GAR140: report('Gas gates', layouts.GAR140, ROLES),
  GAR150: report('Gas gates with changed allocations', layouts.GAR150, ['tso', 'retailer']),
  GAR160: report('Allocated quantities by retailer', layouts.GAR160, INDUSTRY),
  GAR170: report('Summary of submissions', layouts.GAR170, INDUSTRY),
  GAR170b: report('Summary of non-TOU submissions', layouts.GAR170, ['tso']),
  GAR180: report('Daily allocation for the industry body', layouts.GAR180, INDUSTRY),
  GAR180b: report('Daily non-TOU allocation', layouts.GAR180, ['tso']),
  GAR190: report('Daily submissions by ICP', layouts.GAR190, INDUSTRY),
  GAM020: report('Register of profiles', layouts.GAM020, ROLES),
};
export type ReportCode = keyof typeof REPORTS;
export const REPORT_CODES = Object.keys(REPORTS) as ReportCode[];

/** These show the reference data as it stands, and so are made on request. */
export const REGISTERS = ['GAR140', 'GAM020'] as const;
export type Register = (typeof REGISTERS)[number];
