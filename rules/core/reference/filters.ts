import { type Fault, fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { distinct } from '../lists.ts';

// A filter with a mistyped value would select nothing, which reads as there being nothing.

const MOST_NAMED = 300;
const MOST_FAULTS = 20;

/** A fault for each value of a filter that is not valid, whose remedy lists those that are. */
export function unknownValueFaults(
  field: string,
  given: string | readonly string[] | undefined,
  valid: readonly string[],
  kind: keyof Pick<typeof GENERAL_FAULTS, 'invalid' | 'unknownReference'> = 'unknownReference',
): Fault[] {
  const unknown = [given ?? []].flat().filter((value) => !valid.includes(value));
  if (unknown.length === 0) return [];
  const all = distinct([...valid]).sort();
  const more = all.length > MOST_NAMED ? `, or ${all.length - MOST_NAMED} others` : '';
  const remedy =
    all.length > 0
      ? `Use one of ${all.slice(0, MOST_NAMED).join(', ')}${more}.`
      : 'Leave it out: there is nothing to choose from.';
  return unknown.slice(0, MOST_FAULTS).map((value) => ({
    ...fault(GENERAL_FAULTS[kind], field, /^[\w-]+$/.test(value) ? value : quote(value)),
    remedy,
  }));
}

export const participantCodes = ({ participants }: ReferenceData): string[] =>
  participants.map(({ code }) => code);

/** The same for filters that each name a participant, present or past. */
export function unknownParticipantFaults(
  refData: ReferenceData,
  filters: Record<string, string | readonly string[] | undefined>,
): Fault[] {
  const codes = participantCodes(refData);
  return Object.entries(filters).flatMap(([field, given]) => unknownValueFaults(field, given, codes));
}
