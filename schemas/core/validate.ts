import type { z } from 'zod';
import { spend } from './fault-budget.ts';
import { type Checked, type Fault, fault, quote } from './faults.ts';
import { GENERAL_FAULTS } from './general-faults.ts';
import { UnclearCell } from './layouts/number-cells.ts';

const MOST_LISTED = 10_000;
const KINDS: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  object: 'an object',
  string: 'text',
};
const UNITS: Record<string, string> = { array: ' entries', string: ' characters' };

/** Checks input against a schema, listing every fault. A schema's error text is the remedy. */
export function validate<S extends z.ZodType>(schema: S, input: unknown): Checked<z.output<S>> {
  const result = schema.safeParse(input, { reportInput: true, error: usualRemedy });
  if (result.success) return { ok: true, value: result.data };
  const all = result.error.issues.slice(0, MOST_LISTED).flatMap(faultsOf);
  const faults = [...new Map(all.map((found) => [found.field, found])).values()].slice(0, MOST_LISTED);
  spend(faults);
  return { ok: false, faults };
}

/** For a schema with no error text of its own: zod's says what is wrong, not what to do. */
function usualRemedy(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_value') return `Use one of ${issue.values.join(', ')}.`;
  if (issue.code === 'invalid_type') return `Give ${KINDS[issue.expected] ?? 'a value'}.`;
  if (issue.code !== 'too_small' && issue.code !== 'too_big') return undefined;
  if (issue.inclusive === false) return undefined;
  const bound = issue.code === 'too_small' ? `least ${issue.minimum}` : `most ${issue.maximum}`;
  return `Give at ${bound}${UNITS[issue.origin] ?? ''}.`;
}

function faultsOf(issue: z.core.$ZodIssue): Fault[] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys
      .slice(0, MOST_LISTED)
      .map((key) => fault(GENERAL_FAULTS.unknownField, pathOf([...issue.path, key])));
  }
  const field = pathOf(issue.path);
  if (issue.input instanceof UnclearCell) {
    const { text, cause, remedy } = issue.input;
    return [fault(GENERAL_FAULTS.invalid, field, `in ${quote(text)} ${cause}`, remedy)];
  }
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
