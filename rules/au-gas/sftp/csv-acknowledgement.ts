import Papa from 'papaparse';
import { CSV_ACKNOWLEDGEMENT, CSV_EVENTS } from '../../../schemas/au-gas/sftp/acknowledgement.ts';
import { type Fault, type FaultKind, fault } from '../../../schemas/core/faults.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import { marketTimestamp } from '../../core/time/gas-days.ts';

interface Received {
  sender: string;
  name: string;
  receivedAt: Date;
}

interface Outcome {
  /** Whether any process knew the file. */
  recognised: boolean;
  accepted: number;
  faults: Fault[];
}

/** ICD 3.4.2.5: the header alone for a good file, and otherwise a row for each fault. */
export function csvAcknowledgement(file: Received, outcome: Outcome, now: Date): Mail {
  return answer('ACK', file, outcome, now);
}

/** ICD 3.4.2.4: a name that was sent before leaves the first `.ACK` alone. */
export function duplicateNotice(file: Received): Mail {
  const faults = [fault(CSV_EVENTS.duplicateName, null)];
  return answer('DUP', file, { recognised: false, accepted: 0, faults }, file.receivedAt);
}

function answer(extension: 'ACK' | 'DUP', file: Received, outcome: Outcome, sentAt: Date): Mail {
  const { types, columns } = CSV_ACKNOWLEDGEMENT;
  const receipt = marketTimestamp(file.receivedAt).replace(/\.\d+/, '');
  const status = outcome.accepted > 0 ? 'PARTIALFAIL' : 'FAIL';
  const rows = outcome.faults.map((found) => {
    const { code, message } = eventOf(found, outcome);
    const context = outcome.recognised ? contextOf(found) : file.name;
    const cells = [receipt, status, code, message, plain(context)];
    return Papa.unparse([cells], { quotes: columns.map((column) => column === 'CONTEXT') });
  });
  return {
    recipient: file.sender,
    type: types[extension],
    name: file.name.replace(/ZIP$/, extension),
    timeNamed: false,
    content: [columns.join(), ...rows, ''].join('\r\n'),
    sentAt,
    messageId: null,
  };
}

/** A gateway knows only the published events, so any other fault goes under the nearest. */
function eventOf({ code }: Fault, { recognised }: Outcome): FaultKind {
  const published = Object.values(CSV_EVENTS).find((event) => event.code === code);
  return published ?? (recognised ? CSV_EVENTS.malformed : CSV_EVENTS.unknownTransaction);
}

function contextOf({ line, field, message, remedy }: Fault): string {
  const where = [line && `line ${line}`, field].filter(Boolean).join(', ');
  return `${where && `${where}: `}${message} ${remedy}`;
}

/** CSV format section 2: printable ASCII, without the characters of markup. */
function plain(text: string): string {
  return text.replace(/[‘’]/g, "'").replace(/[^ -~]|[<>&]/gu, '?');
}
