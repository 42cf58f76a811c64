import { readerOf, type TransactionReader } from '../asexml/arrival.ts';
import { ASEXML_ENQUIRIES } from './inbound.ts';

export const DISCOVERY_READERS: TransactionReader[] = ASEXML_ENQUIRIES.map(readerOf);
