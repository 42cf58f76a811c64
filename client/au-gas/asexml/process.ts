import { newMailId } from '../../../db/core/mailbox/ids.ts';
import { acknowledgementOf } from '../../../rules/au-gas/asexml/acknowledgement.ts';
import { readerOf } from '../../../rules/au-gas/asexml/arrival.ts';
import { mailOf } from '../../../rules/au-gas/asexml/mail.ts';
import { readAseXml } from '../../../rules/au-gas/asexml/read-message.ts';
import { looksLikeXml } from '../../../rules/au-gas/asexml/xml.ts';
import { ASEXML_ENQUIRIES } from '../../../rules/au-gas/discovery/inbound.ts';
import { readExchangeAseXml } from '../../../rules/au-gas/exchange/read-asexml.ts';
import { REGISTER_MESSAGES } from '../../../rules/au-gas/registry/inbound.ts';
import { readMeterData } from '../../../rules/au-gas/registry/meter-data.ts';
import { TRANSFER_MESSAGES } from '../../../rules/au-gas/sawa-transfer/inbound.ts';
import { REQUEST_MESSAGES } from '../../../rules/au-gas/service-request/inbound.ts';
import { reuseNotices } from '../../../rules/core/inbox/repeat-notices.ts';
import { ASEXML } from '../../../schemas/au-gas/asexml/envelope.ts';
import type { Process } from '../../core/process.ts';

const readers = [
  ...[REGISTER_MESSAGES, TRANSFER_MESSAGES, REQUEST_MESSAGES, ASEXML_ENQUIRIES]
    .flatMap(Object.values)
    .map(readerOf),
  readExchangeAseXml,
  readMeterData,
];

/** A transaction that reaches the rules is acknowledged with its verdict. This answers the rest. */
export const acknowledgeInAseXml: Process['acknowledge'] = ({ sender, file, messages, refData, now }) => {
  const notices = messages.flatMap(({ envelope, atDoor, ...message }) => {
    // ICD 3.2.7.1.3: a duplicate gets no acknowledgement while its original is still being decided.
    const settledAtDoor = message.repeat?.answered ?? (atDoor && message.faults.length > 0);
    const owed = !file || (settledAtDoor && envelope?.transactionId);
    return envelope && owed ? [acknowledgementOf({ ...message, sender, envelope })] : [];
  });
  return [...mailOf(notices, refData, now, newMailId), ...reuseNotices({ sender, file, messages, now })];
};

/** The envelope, which holds other processes' transactions. */
export const aseXml: Process = {
  kind: ASEXML,
  right: 'switching',
  // What is left with this kind could not be read, and might be anything.
  confidential: true,
  readText: (text, { sender, refData }) =>
    looksLikeXml(text) ? readAseXml(text, { sender: sender.code, refData, readers }) : null,
  zipsAlone: true,
  acknowledge: acknowledgeInAseXml,
};
