import type { TransactionReader } from '../asexml/arrival.ts';

export const EXCHANGE_READERS: TransactionReader[] = [];
