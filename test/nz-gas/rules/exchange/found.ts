import { checkEiepFile } from '../../../../rules/nz-gas/exchange/check.ts';

export const check = (text, name) => checkEiepFile(Buffer.from(text), name);

/** `line code field` for each fault, and then each warning. */
export function found(text, name) {
  const { faults, warnings } = check(text, name);
  return [...faults, ...warnings].map(({ line, code, field }) =>
    [line, code, field].filter(Boolean).join(' '),
  );
}
