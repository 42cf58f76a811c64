import { newMailId } from '../../../db/core/mailbox/mail.ts';
import { acknowledgementOf } from '../../../rules/au-gas/asexml/acknowledgement.ts';
import { type Inbound, readerOf, type TransactionReader } from '../../../rules/au-gas/asexml/arrival.ts';
import { isSameTransaction } from '../../../rules/au-gas/asexml/duplicates.ts';
import { mailOf } from '../../../rules/au-gas/asexml/mail.ts';
import { readAseXml } from '../../../rules/au-gas/asexml/read-message.ts';
import { looksLikeXml } from '../../../rules/au-gas/asexml/xml.ts';
import { reuseNotices } from '../../../rules/core/inbox/repeat-notices.ts';
import { ASEXML } from '../../../schemas/au-gas/asexml/envelope.ts';
import { processesOf } from '../../core/market.ts';
import type { Acknowledge, Process } from '../../core/process.ts';

export interface AuProcess extends Process {
  /** Readers of its aseXML transactions. No two processes may read the same one. */
  transactions?: TransactionReader[];
}

export const readersOf = (messages: Inbound[] | Record<string, Inbound>): TransactionReader[] =>
  Object.values(messages).map(readerOf);

/** A transaction that reaches the rules is acknowledged with its verdict. This answers the rest. */
export const acknowledgeInAseXml: Acknowledge = ({ sender, file, messages, refData, now }) => {
  const notices = messages.flatMap(({ envelope, atDoor, ...message }) => {
    // ICD 3.2.7.1.3: a duplicate gets no acknowledgement while its original is still being decided.
    const decidedAtDoor = message.repeat?.answered ?? (atDoor && message.faults.length > 0);
    const owed = !file || (decidedAtDoor && envelope?.transactionId);
    return envelope && owed ? [acknowledgementOf({ ...message, sender, envelope })] : [];
  });
  return [...mailOf(notices, refData, now, newMailId), ...reuseNotices({ sender, file, messages, now })];
};

/** The envelope, which holds other processes' transactions. */
export const aseXml: Process = {
  kind: ASEXML,
  right: 'switching',
  // A transaction keeps this kind only if no process could read it, and so it might hold anything.
  confidential: true,
  readText(text, { sender, markets, refData }) {
    if (!looksLikeXml(text)) return null;
    const readers = processesOf(markets).flatMap(({ transactions = [] }: AuProcess) => transactions);
    return readAseXml(text, { sender: sender.code, refData, readers });
  },
  zipsAlone: true,
  isSameMessage: isSameTransaction,
  acknowledge: acknowledgeInAseXml,
};
