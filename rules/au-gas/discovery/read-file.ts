import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { Enquiry } from '../../../schemas/au-gas/discovery/enquiry.ts';
import { DISCOVERY_FAULTS } from '../../../schemas/au-gas/discovery/events.ts';
import { MOST_ROWS, T282 } from '../../../schemas/au-gas/discovery/files.ts';
import { atLine, type Checked, type Fault, fault, refuse } from '../../../schemas/core/faults.ts';
import type { FileReading } from '../../../schemas/core/messages.ts';
import type { Row } from '../../core/files/csv.ts';
import { headsTable, readTable, type TableRow } from '../../core/files/tables.ts';
import { asEvents } from '../asexml/events.ts';
import { checksumFaults } from '../registry/checksum.ts';

/** Reads a T282 as one message, which is taken or refused whole. Null if the file is of another kind. */
export function readDiscoveryFile(rows: Row[], name: string, sender: string): FileReading | null {
  const [header] = rows;
  if (!header || !headsTable(T282, header)) return null;
  // Other files have only a MIRN and its checksum too.
  if (!name.toUpperCase().includes(T282.name) && !header.cells.some((cell) => /^address$/i.test(cell)))
    return null;

  const read = readEnquiries(rows);
  const common = {
    type: T282.name,
    raw: rows.map(({ raw }) => raw.trimEnd()).join('\n'),
    records: rows.length - 1,
  };
  const message = read.ok
    ? { ...common, subject: sender, body: { enquiries: read.value } }
    : { ...common, subject: null, faults: read.faults };
  return { type: T282.name, userReference: null, faults: [], messages: [message] };
}

function readEnquiries(rows: Row[]): Checked<Enquiry[]> {
  if (rows.length > MOST_ROWS + 1)
    return refuse(fault(DISCOVERY_FAULTS.tooManyRows, null, `it has over ${MOST_ROWS}`));
  if (rows.length === 1) return refuse(missing(null, 'Give at least one row under the headings.'));
  const table = readTable(T282, rows);
  if (!table.ok) return table;
  const read = table.value.map(enquiryOf);
  const faults = read.flatMap((each) => (each.ok ? [] : each.faults));
  return faults.length > 0
    ? refuse(...faults)
    : { ok: true, value: read.flatMap((each) => (each.ok ? [each.value] : [])) };
}

/** A row that has both a MIRN and an address goes by its MIRN. */
function enquiryOf({ line, record }: TableRow<typeof T282.fields>): Checked<Enquiry> {
  if (!record.ok) return refuse(...asEvents(record.faults, B2B_EVENTS.csvInvalid, B2B_EVENTS.csvMissing));
  const { mirn, checksum, address } = record.value;
  const asked = (sought: Enquiry['sought']): Checked<Enquiry> => ({
    ok: true,
    value: { sought, customerConsent: true, line },
  });
  if (mirn && checksum !== undefined) {
    const faults = atLine(line, checksumFaults({ mirn, checksum }));
    return faults.length > 0 ? refuse(...faults) : asked({ mirn, checksum });
  }
  if (!mirn && address) return asked({ addressLine: address });
  return refuse({ ...missing(mirn ? 'checksum' : 'mirn', 'Give NMI with NMI_Checksum, or Address.'), line });
}

function missing(field: string | null, remedy: string): Fault {
  return fault({ ...B2B_EVENTS.csvMissing, remedy }, field);
}
