export type Values = Record<string, unknown>;

/** Nests a form's fields by their paths, and leaves out the blank ones. */
export function valuesOf(data: FormData): Values {
  const values: Values = {};
  for (const [name, value] of data) {
    if (value === '') continue;
    const steps = name.replaceAll(']', '').split(/[.[]/);
    let holder = values;
    for (const [index, step] of steps.entries()) {
      const next = steps[index + 1];
      if (next === undefined) holder[step || String(holder.length)] = value;
      else {
        holder[step] ??= /^\d*$/.test(next) ? [] : {};
        holder = holder[step] as Values;
      }
    }
  }
  return values;
}

/** What `Checks` sent, as true or false for each of its options. */
export function ticksIn(sent: unknown, options: object): Record<string, boolean> {
  return Object.fromEntries(Object.keys(options).map((code) => [code, listIn(sent).includes(code)]));
}

/** The items of a list that was ticked, or typed with commas. */
export function listIn(sent: unknown): string[] {
  return String(sent ?? '')
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}
