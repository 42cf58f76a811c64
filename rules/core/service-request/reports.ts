import { createHash } from 'node:crypto';
import type { ServiceRequest, StatusReport } from '../../../schemas/core/service-request/request.ts';
import type { RequestStep } from './step.ts';

/** Stands for all that an update says. The request keeps this, since it may keep no customer's details. */
export function digestOf({ body, protocols }: RequestStep): string {
  const content = JSON.stringify(body, (key, value) =>
    protocols.framing.includes(key) ? undefined : canonical(value),
  );
  return createHash('sha256').update(content).digest('base64url');
}

function canonical(value: unknown): unknown {
  if (value === null) return undefined;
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
