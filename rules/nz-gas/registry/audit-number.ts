const PREFIXES: Record<string, string> = {};

/** `NET-1`: an event's type and its number among its ICP's events. A switch message gives `GNT-` and its id. */
export function auditNumber(type: string, number: number): string {
  // A list of ICPs asks for millions.
  PREFIXES[type] ??= `${type.slice(0, 3).toUpperCase()}-`;
  return PREFIXES[type] + number;
}
