import { CSV_EVENTS } from '../../../schemas/au-gas/sftp/acknowledgement.ts';
import { type Fault, fault, quote, when } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { unpack } from '../../core/files/archive.ts';
import { gboIdOf, isSuspended, type RegionData } from '../registry/participants.ts';

interface CsvArrival extends RegionData {
  sender: string;
  day: IsoDate;
  /** The sender has used the name's unique id in another name. */
  idUsed: boolean;
}

/** ICD 3.4.1.4. */
const CSV_BYTES = 2 * 1024 * 1024;

const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '');

export function uniqueIdOf(name: string): string {
  return stemOf(name).split('_').at(-1) ?? '';
}

/** ICD 3.4.2.1 and 3.4.2.6: what is wrong with `MARKET_FLOW_FROM_TO_ID.ZIP` before its rows are read. */
export function checkCsvFile(name: string, bytes: Uint8Array, arrival: CsvArrival): Fault[] {
  const { sender, day, idUsed } = arrival;
  // Read from the right, since a flow or a GBO id may hold an underscore.
  const parts = stemOf(name).split('_');
  const initiator = parts.slice(0, -2).join('_');
  return [
    ...when(!initiator.endsWith(`_${gboIdOf(arrival, sender)}`), CSV_EVENTS.wrongInitiator, null),
    ...when(parts.at(-2) !== gboIdOf(arrival, OPERATOR), CSV_EVENTS.wrongRecipient, null),
    ...when(isSuspended(arrival, sender, day), CSV_EVENTS.inactive, null),
    ...when(idUsed, CSV_EVENTS.duplicateId, null),
    ...when(!/^[0-9A-Z]{1,14}$/.test(uniqueIdOf(name)), CSV_EVENTS.invalidId, null),
    ...checkZip(name, bytes),
  ];
}

function checkZip(name: string, bytes: Uint8Array): Fault[] {
  const files = unpack(bytes);
  if (!files.ok) {
    const tooBig = files.faults.some(({ code }) => code === GENERAL_FAULTS.tooLarge.code);
    return [fault(tooBig ? CSV_EVENTS.tooBig : CSV_EVENTS.notZip, null)];
  }
  const [csv, second] = files.value;
  if (!csv || second) return [fault(CSV_EVENTS.notZip, null, `it holds ${files.value.length} files`)];
  if (csv.bytes.length > CSV_BYTES) return [fault(CSV_EVENTS.tooBig, null)];
  if (!csv.name.endsWith('.CSV')) return [fault(CSV_EVENTS.notCsv, null, quote(csv.name))];
  return stemOf(csv.name) === stemOf(name) ? [] : [fault(CSV_EVENTS.namesDiffer, null, quote(csv.name))];
}
