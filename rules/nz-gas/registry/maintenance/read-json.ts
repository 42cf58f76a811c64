import { type Checked, fault } from '../../../../schemas/core/faults.ts';
import type { Arrival } from '../../../../schemas/core/messages.ts';
import { validate } from '../../../../schemas/core/validate.ts';
import { VISIBLE_TYPES } from '../../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import {
  MAINTENANCE,
  type MaintenanceBody,
  type MaintenanceType,
  type Named,
} from '../../../../schemas/nz-gas/registry/maintenance.ts';
import { rawOf } from '../../../core/files/json.ts';
import { contentOf, type Labels } from '../content.ts';
import { namedIn } from './authority.ts';

/** `user` is the sender's logon, if it has one. */
export function readMaintenanceJson(type: MaintenanceType, input: unknown, user?: string): Arrival {
  const body = checkMaintenance(type, input);
  const signed = body.ok ? { ...body, value: { ...body.value, user } } : body;
  return { type, raw: rawOf(input), ...contentOf(signed, labelsOf(input ?? {})) };
}

export function checkMaintenance(type: MaintenanceType, input: unknown): Checked<MaintenanceBody> {
  const { schema, sections } = MAINTENANCE[type];
  const body = validate(schema, input);
  const empty = body.ok && Object.keys(sections).length > 0 && namedIn(body.value).length === 0;
  return empty ? { ok: false, faults: [fault(REGISTRY_FAULTS.noEvent, null)] } : body;
}

/** A message goes by its own user reference, or by the first among its events. */
export function labelsOf(input: Labels & Named): Labels {
  const ofEvents = VISIBLE_TYPES.map((type) => input[type]?.userReference).find(Boolean);
  return { icp: input.icp, userReference: input.userReference ?? ofEvents };
}
