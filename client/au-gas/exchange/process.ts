import { looksLikeXml } from '../../../rules/au-gas/asexml/xml.ts';
import { readExchangeAseXml } from '../../../rules/au-gas/exchange/read-asexml.ts';
import { readExchangeFile, readMisnamedFile } from '../../../rules/au-gas/exchange/read-file.ts';
import { headsCustomerList } from '../../../rules/au-gas/rolr/read-list.ts';
import { replacedSince } from '../../../rules/core/inbox/resending.ts';
import { AU_EXCHANGE } from '../../../schemas/au-gas/exchange/kind.ts';
import { type AuProcess, acknowledgeInAseXml } from '../asexml/process.ts';

export const auExchange: AuProcess = {
  kind: AU_EXCHANGE,
  right: 'service',
  confidential: true,
  transactions: [readExchangeAseXml],
  readText: (text, upload) => readExchangeFile(text, { ...upload, sender: upload.sender.code }),
  readFile(rows, upload) {
    // A RoLR customer list has much the same headings, and aseXML may have CSV inside it.
    const anothers = rows.slice(0, 1).some((header) => headsCustomerList(header) || looksLikeXml(header.raw));
    return anothers ? null : readMisnamedFile(rows, { ...upload, sender: upload.sender.code });
  },
  zipsAlone: true,
  // A name gives the market, the type and the two parties, and then the time.
  isNewInput: (resent) => replacedSince(resent, (name) => name.toUpperCase().replace(/_\d{14}.*/, '')),
  acknowledge: acknowledgeInAseXml,
};
