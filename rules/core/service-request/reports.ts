import { createHash } from 'node:crypto';
import type { ServiceRequest, StatusReport } from '../../../schemas/core/service-request/request.ts';

/** Fields that say how and when an update was sent, which may differ when it is sent again. */
const FRAMING = new Set([
  ...['fileType', 'rowCount', 'version', 'sender', 'sentOnBehalfOf', 'receivedOnBehalfOf'],
  ...['sentAt', 'initiatedAt', 'to', 'receiptId', 'receiptDate', 'duplicate'],
]);

/** Stands for all that an update says. The request keeps this, since it may keep no customer's details. */
export function digestOf(body: unknown): string {
  return createHash('sha256').update(JSON.stringify(body, contentOnly)).digest('base64url');
}

function contentOnly(key: string, value: unknown): unknown {
  if (FRAMING.has(key) || value === null) return undefined;
  if (Array.isArray(value)) return value.length > 0 ? value : undefined;
  if (typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The report that stands: the last that was not overtaken. */
export function currentReport({ reports }: ServiceRequest): StatusReport | undefined {
  return reports.findLast(({ overtaken }) => !overtaken);
}

/** The provider's last word on the same status and time. */
export function earlierVersion(
  { reports }: ServiceRequest,
  { status, since }: StatusReport,
): StatusReport | undefined {
  return reports.findLast((each) => each.status === status && each.since === since);
}
