import { quote } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import type { RecordType } from '../../../../schemas/nz-gas/exchange/eiep14b.ts';
import { EXCHANGE_FAULTS } from '../../../../schemas/nz-gas/exchange/faults.ts';
import type { Findings } from '../findings.ts';
import { type Entry, idsIn } from './entries.ts';

/** The records that others refer to: the field that names one, and the field that refers to it. */
const REFERRED_TO: [type: RecordType, own: string, reference: string][] = [
  ['ATTRIBUTE', 'AttributeId', 'AttributeIds'],
  ['SCHEDULE', 'ScheduleId', 'ScheduleIds'],
  ['TARIFFTYPE', 'TariffTypeId', 'TariffTypeId'],
  ['TARIFFREGION', 'TariffRegionId', 'TariffRegionId'],
];

/** Each identifier is given to one record, and each reference finds one. */
export function checkReferences(entries: Entry[], found: Findings): void {
  for (const [target, own, reference] of REFERRED_TO) {
    const known = new Set<string>();
    for (const { type, at, id } of entries) {
      if (type !== target || !id) continue;
      if (known.has(id.toUpperCase())) found.refuse(at, GENERAL_FAULTS.duplicate, own, quote(id));
      known.add(id.toUpperCase());
    }
    for (const { at, record } of entries)
      for (const id of idsIn((record as Record<string, string> | undefined)?.[reference]))
        if (!known.has(id)) found.refuse(at, EXCHANGE_FAULTS.danglingReference, reference, quote(id));
  }
}
