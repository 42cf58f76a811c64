/** `NET-1`: an event's type and its number among its ICP's events. A switch message gives `GNT-` and its id. */
export function auditNumber(type: string, number: number): string {
  return `${type.slice(0, 3).toUpperCase()}-${number}`;
}
