import { type Fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Role } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { OWNER_ROLES } from '../../../schemas/nz-gas/notification/preferences.ts';
import { roleEntriesOf } from '../roles.ts';
import { type Entry, faultAt } from './read-row.ts';

export function everHeld({ participants }: ReferenceData, code: unknown, role: Role): boolean {
  return participants.some(
    (each) => each.code === code && roleEntriesOf(each).some((held) => held.role === role),
  );
}

/** An event was judged when it was entered, so its owners and gas gate need only be known, on any dates. */
export function unknownReferences(entry: Entry, refData: ReferenceData): Fault[] {
  const { values } = entry;
  const unknown = (field: string, what: string): Fault =>
    faultAt(entry, GENERAL_FAULTS.unknownReference, field, `${quote(values[field])} is no ${what}`);
  const faults = OWNER_ROLES.filter((role) => values[role] && !everHeld(refData, values[role], role)).map(
    (role) => unknown(role, role),
  );
  if (values.gasGate && !refData.gasGates.some(({ code }) => code === values.gasGate))
    faults.push(unknown('gasGate', 'gas gate'));
  return faults;
}
