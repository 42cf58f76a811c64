import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Consumption } from '../../../schemas/nz-gas/exchange/eiep1.ts';
import { rolesWithin } from '../roles.ts';
import { checkEiepFile, protocolOfType } from './check.ts';
import { checkName } from './name.ts';

interface Outgoing {
  sender: string;
  name: string;
  bytes: Uint8Array;
  /** The day it arrived. */
  on: IsoDate;
}

/** `always` is asked for one file. `known` comes of a setting, and lets other kinds of file through. */
type Checking = 'never' | 'known' | 'always';

export interface Inspection {
  checked: boolean;
  faults: Fault[];
  warnings: Fault[];
  consumption?: Consumption | undefined;
}

/** GI-030 step 3, which looks only at the name, and then the check of the content if one is asked for. */
export function inspect(
  { sender, name, bytes, on }: Outgoing,
  checking: Checking,
  refData: ReferenceData,
): Inspection {
  const passed = { checked: false, faults: [], warnings: [] };
  // One whose role has ended may still owe files, such as a revised billing file.
  if (sender !== OPERATOR && rolesWithin(refData, sender, {}).length === 0)
    return {
      ...passed,
      faults: [fault(GENERAL_FAULTS.forbidden, null, `${sender} has no role in New Zealand`)],
    };
  const named = checkName(name, sender, refData, on);
  if (!named.ok) return { ...passed, faults: named.faults };
  if (checking === 'never') return passed;
  const { protocol, faults, warnings, consumption } = checkEiepFile(bytes, name);
  if (checking === 'known' && !protocol && !protocolOfType(named.value.fileType)) return passed;
  return { checked: true, faults, warnings, consumption };
}
