import { createContext } from 'react';
import { ACTING_FOR_HEADER, REASON_HEADER } from '../../../schemas/core/cases/acting.ts';
import type { Values } from '../ui/values.ts';

/** The participant, whose role has ended, for which the operator sends the forms inside. */
export const DepartedContext = createContext<string | null>(null);

/** Takes the operator's reason out of a form's values, and gives the headers that carry it. */
export function actingHeaders(
  departed: string | null,
  { [REASON_HEADER]: reason = '', ...values }: Values,
): { values: Values; headers: Record<string, string> } {
  if (!departed) return { values, headers: {} };
  return {
    values,
    headers: { [ACTING_FOR_HEADER]: departed, [REASON_HEADER]: encodeURIComponent(String(reason)) },
  };
}
