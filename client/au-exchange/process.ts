import { readExchangeFile, readMisnamedFile } from '../../rules/au-exchange/read-file.ts';
import { replacedSince } from '../../rules/inbox/resending.ts';
import { AU_EXCHANGE } from '../../schemas/au-exchange/kind.ts';
import { acknowledgeInAseXml } from '../asexml/process.ts';
import type { Process } from '../process.ts';

export const auExchange: Process = {
  kind: AU_EXCHANGE,
  right: 'service',
  confidential: true,
  readText: (text, upload) => readExchangeFile(text, { ...upload, sender: upload.sender.code }),
  readFile: (rows, upload) => readMisnamedFile(rows, { ...upload, sender: upload.sender.code }),
  zipsAlone: true,
  isNewInput: replacedSince,
  acknowledge: acknowledgeInAseXml,
};
