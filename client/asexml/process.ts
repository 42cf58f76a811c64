import { newMailId } from '../../db/mailbox/ids.ts';
import { acknowledgementOf } from '../../rules/asexml/acknowledgement.ts';
import { readerOf } from '../../rules/asexml/arrival.ts';
import { mailOf } from '../../rules/asexml/mail.ts';
import { readAseXml } from '../../rules/asexml/read-message.ts';
import { looksLikeXml } from '../../rules/asexml/xml.ts';
import { ASEXML_ENQUIRIES } from '../../rules/au-discovery/inbound.ts';
import { readExchangeAseXml } from '../../rules/au-exchange/read-asexml.ts';
import { REGISTER_MESSAGES } from '../../rules/au-registry/inbound.ts';
import { readMeterData } from '../../rules/au-registry/meter-data.ts';
import { reuseNotices } from '../../rules/inbox/repeat-notices.ts';
import { TRANSFER_MESSAGES } from '../../rules/sawa-transfer/inbound.ts';
import { REQUEST_MESSAGES } from '../../rules/service-request/au/inbound.ts';
import { ASEXML } from '../../schemas/asexml/envelope.ts';
import type { Process } from '../process.ts';

const readers = [
  ...[REGISTER_MESSAGES, TRANSFER_MESSAGES, REQUEST_MESSAGES, ASEXML_ENQUIRIES]
    .flatMap(Object.values)
    .map(readerOf),
  readExchangeAseXml,
  readMeterData,
];

/** A transaction that reaches the rules is acknowledged with its verdict. This answers the rest. */
export const acknowledgeInAseXml: Process['acknowledge'] = ({ sender, file, messages, market, now }) => {
  const notices = messages.flatMap(({ envelope, atDoor, ...message }) => {
    // ICD 3.2.7.1.3: a duplicate gets no acknowledgement while its original is still being decided.
    const settledAtDoor = message.repeat?.answered ?? (atDoor && message.faults.length > 0);
    const owed = !file || (settledAtDoor && envelope?.transactionId);
    return envelope && owed ? [acknowledgementOf({ ...message, sender, envelope })] : [];
  });
  return [...mailOf(notices, market, now, newMailId), ...reuseNotices({ sender, file, messages, now })];
};

/** The envelope, which holds other processes' transactions. */
export const aseXml: Process = {
  kind: ASEXML,
  right: 'switching',
  // What is left with this kind could not be read, and might be anything.
  confidential: true,
  readText: (text, { sender, market }) =>
    looksLikeXml(text) ? readAseXml(text, { sender: sender.code, market, readers }) : null,
  zipsAlone: true,
  acknowledge: acknowledgeInAseXml,
};
