/** The options of a choice among some codes. */
export function optionsOf(
  codes: readonly string[],
  show = (code: string): string => code,
): Record<string, string> {
  return Object.fromEntries(codes.map((code) => [code, show(code)]));
}

/** `AA · Accepted` for each entry of a code list. */
export function coded(codes: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(codes).map(([code, meaning]) => [code, `${code} · ${meaning}`]));
}

/** Codes by their names, in alphabetical order, with none chosen. */
export function byName(names: [code: string, name: string][]): Record<string, string> {
  const sorted = names.toSorted(([, a], [, b]) => a.localeCompare(b));
  return { '': 'Choose…', ...Object.fromEntries(sorted.map(([code, name]) => [code, `${name} (${code})`])) };
}
