import { readRows } from '../../../rules/core/files/csv.ts';
import { decodeText } from '../../../rules/core/files/decode.ts';
import { locate } from '../../../rules/core/files/lines.ts';
import { readSwitchFile } from '../../../rules/nz-gas/switch/read-file.ts';
import { faultsIn, successOf } from './faults.ts';

export const RETA = { code: 'RETA', roles: ['retailer'] };

export function readFile(text, sender = RETA) {
  return readSwitchFile(successOf(readRows(successOf(decodeText(Buffer.from(text))))), sender);
}

/** Reads rows that RETA sends under a correct header, so the first of them is line 2. */
export function readMessages(type, ...rows) {
  const header = `HDR,RQSWITCH${type},RETA,GREG,02/03/2027,09:15:00,${rows.length}`;
  return readFile([header, ...rows].join('\r\n')).messages;
}

export const locatedFaults = ({ faults = [], lines }) => faultsIn(locate(faults, lines));
