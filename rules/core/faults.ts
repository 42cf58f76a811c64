import { type Fault, type FaultKind, fault } from '../../schemas/core/faults.ts';

export function refuse(...faults: Fault[]): { ok: false; faults: Fault[] } {
  return { ok: false, faults };
}

/** The fault, if a condition holds. */
export function when(condition: unknown, kind: FaultKind, field: string | null, detail?: string): Fault[] {
  return condition ? [fault(kind, field, detail)] : [];
}
