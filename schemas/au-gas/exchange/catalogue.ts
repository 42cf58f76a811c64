import { ASEXML_EXCHANGES } from './asexml-exchanges.ts';
import type { Exchange } from './exchange.ts';
import { FILE_EXCHANGES } from './file-exchanges.ts';

export const EXCHANGES: Exchange[] = [...ASEXML_EXCHANGES, ...FILE_EXCHANGES];

export function exchangeOf(type: string): Exchange {
  const found = EXCHANGES.find((each) => each.type === type);
  if (!found) throw new Error(`There is no exchange ${type}.`);
  return found;
}

export const pathOf = ({ type }: Exchange): string => `/v1/au/:region/exchanges/${type.toLowerCase()}`;

export const isFile = (exchange: Exchange): boolean => FILE_EXCHANGES.includes(exchange);
