/** Whether a file has the registry's standard header, and as many whole rows as that says. */
export function countsItsRows(text: string): boolean {
  const [, rows] = /^HDR(?:,[^,\n]*){5},(\d+)[,\r\n]/.exec(text.slice(0, 200)) ?? [];
  return rows !== undefined && text.endsWith('\n') && text.trimEnd().split('\n').length === Number(rows) + 1;
}
