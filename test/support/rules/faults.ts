/** Faults as `code field`, with `line N` where they have one. A success has none. */
export function faultsIn(result) {
  const faults = Array.isArray(result) ? result : (result.faults ?? []);
  return faults.map(({ code, field, line }) =>
    [code, field, line && `line ${line}`].filter(Boolean).join(' '),
  );
}

export function successOf(result) {
  if (!result.ok) throw new Error(`Refused: ${JSON.stringify(result.faults)}`);
  return result.value;
}
