import { complianceItems } from '../../../db/nz-gas/switch/compliance.ts';
import { oversees } from '../../../rules/core/reference/participants.ts';
import { registryMail } from '../../../rules/nz-gas/registry/files.ts';
import { criteriaFaults, detailRows, summaryRows } from '../../../rules/nz-gas/switch/compliance.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import { type Layout, writeRecord } from '../../../schemas/core/layouts/layout.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { REGISTRY } from '../../../schemas/nz-gas/registry/codes.ts';
import {
  COMPLIANCE_REPORTS,
  type ComplianceCriteria,
  type ComplianceReport,
  type ComplianceReportName,
} from '../../../schemas/nz-gas/switch/compliance.ts';
import { Refusal, refuseFaults } from '../../core/refusal.ts';
import { inNz, type Session } from '../session.ts';

/** PR-040. A retailer gets only the switches to which it was a party. */
export async function runComplianceReport(
  session: Session,
  name: ComplianceReportName,
  asked: ComplianceCriteria,
): Promise<ComplianceReport> {
  const { engine, store, caller, now, today } = inNz(session);
  if (!oversees(caller) && asked.retailer?.some((code) => code !== caller.code)) {
    throw Refusal.because('forbidden', 'a retailer may report only on itself');
  }
  refuseFaults(criteriaFaults(asked, store.refData));
  const criteria = oversees(caller) ? asked : { ...asked, retailer: [caller.code] };
  const { title, period } = COMPLIANCE_REPORTS[name];
  const details = detailRows(
    await complianceItems(engine.db, period, criteria),
    criteria,
    now,
    store.refData,
  );
  const { buckets } = criteria;
  return {
    code: 'PR-040',
    title,
    runOn: today,
    buckets,
    items: buckets ? summaryRows(details, buckets) : details,
  };
}

/** The same report as a registry file. */
export function complianceFile(
  { caller, now }: Session,
  name: ComplianceReportName,
  report: ComplianceReport,
): Mail {
  const { fileType, layout } = COMPLIANCE_REPORTS[name];
  const envelope = {
    recipient: caller.code === OPERATOR ? REGISTRY : caller.code,
    type: fileType,
    prefix: fileType,
    userReference: report.buckets ? `Buckets ${report.buckets.join(' ')}` : null,
    sentAt: now,
    messageId: null,
  };
  return registryMail(
    envelope,
    report.items.map((row) => writeRecord(layout as Layout, row)),
  );
}
