import type { z } from 'zod';
import type { Layout } from '../../core/layouts/layout.ts';
import { OVERSEERS } from '../../core/participants.ts';
import {
  COMPLIANCE_AUDIENCE,
  COMPLIANCE_REPORTS,
  type ComplianceCriteria,
  type ComplianceReportName,
} from '../switch/compliance.ts';
import { AuditLogCriteria, MaintenanceCriteria, Round, SwitchLengthCriteria } from './criteria.ts';
import { FILE_LOG, METER_MISMATCH, SWITCH_LENGTH, USER_ACTIVITY } from './logs.ts';
import { MAINTENANCE_DETAIL, MAINTENANCE_SUMMARY } from './maintenance.ts';
import { type Layouts, OWNERS, report } from './report.ts';

const lastMonth = ({ from, to }: Round): object => ({ from, to });

function switchCompliance(name: ComplianceReportName) {
  const { title, fileType, layout, period, query } = COMPLIANCE_REPORTS[name];
  return report<ComplianceCriteria>({
    code: 'PR-040',
    title,
    fileType,
    criteria: (query as z.ZodObject).omit({ format: true }),
    layout: () => layout as Layout,
    onDemand: COMPLIANCE_AUDIENCE,
    servedElsewhere: true,
    ownOnly: 'retailer',
    schedule: {
      on: 'firstBusinessDay',
      to: ['industryBody'],
      criteria: period === 'historical' ? lastMonth : () => ({}),
    },
    reference: ({ buckets }) => buckets && `Buckets ${buckets.join(' ')}`,
  });
}

const maintenanceCompliance = (kind: string, fileType: string, layouts: Layouts) =>
  report({
    code: 'PR-110',
    title: `Maintenance compliance: ${kind}`,
    fileType,
    criteria: MaintenanceCriteria,
    layout: () => layouts,
    onDemand: ['retailer', 'distributor', ...OVERSEERS],
    ownOnly: 'participant',
    schedule: { on: 'firstBusinessDay', to: ['industryBody'], criteria: lastMonth },
  });

/** The reports on what participants did, and when. */
export const COMPLIANCE = {
  'PR-040/historical-summary': switchCompliance('historical-summary'),
  'PR-040/historical-detail': switchCompliance('historical-detail'),
  'PR-040/current-summary': switchCompliance('current-summary'),
  'PR-040/current-detail': switchCompliance('current-detail'),
  'PR-060': report({
    code: 'PR-060',
    title: 'Audit log of files',
    fileType: 'RSAUDITLOG',
    criteria: AuditLogCriteria,
    layout: () => FILE_LOG,
    onDemand: [...OWNERS, ...OVERSEERS],
  }),
  'PR-110/summary': maintenanceCompliance('summary', 'RSMAINTSUM', MAINTENANCE_SUMMARY),
  'PR-110/detail': maintenanceCompliance('detail', 'RSMAINTDTL', MAINTENANCE_DETAIL),
  'PR-180': report({
    code: 'PR-180',
    title: 'Participant activity',
    fileType: 'RSUSERACT',
    criteria: Round,
    layout: () => USER_ACTIVITY,
    schedule: { on: 'firstBusinessDay', to: [...OWNERS, 'industryBody'], unlessEmpty: true },
  }),
  'PR-210': report({
    code: 'PR-210',
    title: 'Switch length',
    fileType: 'RSSWLENGTH',
    criteria: SwitchLengthCriteria,
    layout: () => SWITCH_LENGTH,
    onDemand: ['retailer', ...OVERSEERS],
    ownOnly: 'retailer',
    schedule: {
      on: 'firstDay',
      to: ['industryBody'],
      criteria: ({ from, to }) => ({ from, to, includeWithdrawn: 'Y' }),
    },
  }),
  'PR-240': report({
    code: 'PR-240',
    title: 'GTN meter and register data mismatch',
    fileType: 'RSGTNFAIL',
    criteria: Round,
    layout: () => METER_MISMATCH,
    schedule: { on: 'firstDay', to: ['retailer', 'meterOwner', 'industryBody'] },
    reference: () => 'GTN Mtr And Reg Data Mismatch',
  }),
};
