import type { Checked } from '../../../schemas/core/faults.ts';
import { IcpIdentifier } from '../../../schemas/nz-gas/registry/icp.ts';
import { userReference } from '../../../schemas/nz-gas/registry/parameters.ts';
import { checksumFaults } from './checksum.ts';

/** As much of a faulty message as its acknowledgement needs. */
export interface Labels {
  icp?: unknown;
  userReference?: unknown;
}

/** The message, or the faults of form that refuse it before any record is consulted. */
export function contentOf(body: Checked<{ icp: string }>, labels: Labels) {
  const subject = IcpIdentifier.safeParse(labels.icp).data ?? null;
  const reference = { userReference: userReference.schema.safeParse(labels.userReference).data };
  const faults = [...(subject ? checksumFaults(subject) : []), ...(body.ok ? [] : body.faults)];
  if (body.ok && faults.length === 0) return { ...reference, subject: body.value.icp, body: body.value };
  // The acknowledgement names even a malformed ICP, as far as it can.
  const asSent = typeof labels.icp === 'string' && labels.icp.replace(/[^\w-]/g, '').slice(0, 15);
  return { ...reference, subject: subject ?? (asSent || null), faults };
}
