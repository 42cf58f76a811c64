export interface Finding {
  area: 'configuration' | 'servers' | 'calendars' | 'cases';
  state: 'ok' | 'warning' | 'fault';
  text: string;
  remedy?: string;
}

/** One check: what is said when it holds, and what is wrong and to be done when it does not. */
export function check(
  area: Finding['area'],
  holds: boolean,
  { ok, ...bad }: { ok: string; remedy: string } & ({ fault: string } | { warning: string }),
): Finding {
  if (holds) return { area, state: 'ok', text: ok };
  const { remedy } = bad;
  return 'fault' in bad
    ? { area, state: 'fault', text: bad.fault, remedy }
    : { area, state: 'warning', text: bad.warning, remedy };
}
