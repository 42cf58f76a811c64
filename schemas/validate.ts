import type { z } from 'zod';
import { type Checked, type Fault, fault, quote } from './faults.ts';
import { GENERAL_FAULTS } from './general-faults.ts';

/** Checks input against a schema, listing every fault. A schema's error text is the remedy. */
export function validate<S extends z.ZodType>(schema: S, input: unknown): Checked<z.output<S>> {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return { ok: true, value: result.data };
  const faults = result.error.issues.flatMap(faultsOf);
  return { ok: false, faults: [...new Map(faults.map((found) => [found.field, found])).values()] };
}

function faultsOf(issue: z.core.$ZodIssue): Fault[] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => fault(GENERAL_FAULTS.unknownField, pathOf([...issue.path, key])));
  }
  const field = pathOf(issue.path);
  const found =
    issue.input === undefined
      ? fault(GENERAL_FAULTS.missing, field)
      : fault(GENERAL_FAULTS.invalid, field, quote(issue.input));
  return [{ ...found, remedy: issue.message }];
}

/** `meters[0].registers[1].switchReading` */
function pathOf(path: PropertyKey[]): string | null {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${quote(step).slice(1, -1)}`));
  return steps.join('').replace(/^\./, '') || null;
}
