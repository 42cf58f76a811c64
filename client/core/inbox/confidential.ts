import type { Fault } from '../../../schemas/core/faults.ts';
import { type ClientMarket, processOf } from '../market.ts';

/** Whether a process's messages and mail may hold a customer's details. Only their parties read them. */
export function isConfidential(markets: readonly ClientMarket[], kind: string | null): boolean {
  return processOf(markets, kind)?.confidential === true;
}

export const ONLY_PARTIES = 'it may hold a customer’s details, so only its parties may read it';
export const WITHHELD = `Withheld: ${ONLY_PARTIES}.`;

/** A fault may quote the value that it found. */
export function withoutValues(faults: Fault[]): Fault[] {
  return faults.map((found) => ({ ...found, message: found.message.replace(/: .*/s, '.') }));
}
