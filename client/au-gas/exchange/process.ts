import { readExchangeFile, readMisnamedFile } from '../../../rules/au-gas/exchange/read-file.ts';
import { replacedSince } from '../../../rules/core/inbox/resending.ts';
import { AU_EXCHANGE } from '../../../schemas/au-gas/exchange/kind.ts';
import type { Process } from '../../core/process.ts';
import { acknowledgeInAseXml } from '../asexml/process.ts';

export const auExchange: Process = {
  kind: AU_EXCHANGE,
  right: 'service',
  confidential: true,
  readText: (text, upload) => readExchangeFile(text, { ...upload, sender: upload.sender.code }),
  readFile: (rows, upload) => readMisnamedFile(rows, { ...upload, sender: upload.sender.code }),
  zipsAlone: true,
  // A name gives the market, the type and the two parties, and then the time.
  isNewInput: (resent) => replacedSince(resent, (name) => name.toUpperCase().replace(/_\d{14}.*/, '')),
  acknowledge: acknowledgeInAseXml,
};
