import type { TransactionReader } from '../asexml/arrival.ts';

export const DISCOVERY_READERS: TransactionReader[] = [];
