import type { z } from 'zod';
import { type Fault, fault, quote, when } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { Period } from '../../../schemas/core/time.ts';
import type { GasGate, PriceCode, StaticCode } from '../../../schemas/nz-gas/registry/reference.ts';
import { MAINTAINED_LISTS } from '../../../schemas/nz-gas/static/code-lists.ts';
import { STATIC_FAULTS } from '../../../schemas/nz-gas/static/faults.ts';
import type { CodeList } from '../../../schemas/nz-gas/static/owned-codes.ts';
import { overlap } from '../../core/time/dates.ts';
import { sameCode } from './code-lists.ts';

// What holds of an entry however it is loaded. `refData` has the entry in it.

export function ownedCodeFaults(
  name: CodeList,
): (entry: z.infer<typeof PriceCode>, refData: ReferenceData) => Fault[] {
  return (entry, refData) =>
    overlapFaults(
      entry,
      refData[name].filter(({ code, owner }) => code === entry.code && owner === entry.owner),
    );
}

/** `ranges` are those of the entry's own code, itself among them. */
export function overlapFaults(entry: Period, ranges: Period[]): Fault[] {
  const rival = ranges.find((other) => other.from !== entry.from && overlap(other, entry));
  return when(rival, STATIC_FAULTS.overlap, 'from', `the other is from ${rival?.from ?? 'the start'}`);
}

export function staticCodeFaults(entry: StaticCode, { staticCodes }: ReferenceData): Fault[] {
  const { type, code } = entry;
  const { codes, open } = MAINTAINED_LISTS[type];
  if (!open && !Object.hasOwn(codes, code)) return [fault(STATIC_FAULTS.closedList, 'code', quote(code))];
  if (open && code.length > open)
    return [fault(GENERAL_FAULTS.invalid, 'code', quote(code), `Give at most ${open} characters.`)];
  return overlapFaults(
    entry,
    staticCodes.filter((other) => other.type === type && sameCode(other.code, code)),
  );
}

export function allocationDateFaults({ allocationFrom: from, allocationTo: to }: GasGate): Fault[] {
  if (!from || !to || from <= to) return [];
  return [fault(GENERAL_FAULTS.invalid, 'allocationTo', `${to} is before its start, ${from}`)];
}
