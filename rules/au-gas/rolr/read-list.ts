import { REGIONS, Region } from '../../../schemas/au-gas/registry/regions.ts';
import {
  CUSTOMER_LISTS,
  type CustomerList,
  type ListType,
  T900,
  T1010,
} from '../../../schemas/au-gas/rolr/customers.ts';
import { subjectOf } from '../../../schemas/au-gas/rolr/event.ts';
import { LIST_EVENTS, ROLR_FAULTS } from '../../../schemas/au-gas/rolr/faults.ts';
import { atLine, type Checked, type Fault, unlessFaulty, when } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Table } from '../../../schemas/core/layouts/layout.ts';
import type { FileReading } from '../../../schemas/core/messages.ts';
import type { Caller } from '../../../schemas/core/participants.ts';
import type { Row } from '../../core/files/csv.ts';
import { headsTable, readTable } from '../../core/files/tables.ts';
import { hasExchangeName } from '../exchange/file-names.ts';
import { checksumFaults } from '../registry/checksum.ts';

/** Reads a T900 or a T1010 as one message, which is taken or refused whole. Null if the file is neither. */
export function readCustomerList(
  rows: Row[],
  name: string,
  sender: Caller,
  isRetailerIn = (_region: Region): boolean => sender.roles.includes('retailer'),
): FileReading | null {
  const [header] = rows;
  const type = header && typeOf(header, name.toUpperCase());
  if (!type) return null;
  const read = readCustomers(CUSTOMER_LISTS[type], rows);
  const listed = read.ok ? read.value : [];
  const region = regionOf(name.toUpperCase(), listed);
  const isRetailer = (region ? [region] : Region.options).some(isRetailerIn);
  const faults = [
    ...when(!isRetailer, ROLR_FAULTS.notRetailer, null, sender.code),
    ...when(rows.length === 1, ROLR_FAULTS.emptyList, null),
    ...when(listed.length > 0 && !region, ROLR_FAULTS.noMarket, null),
    ...(read.ok ? [] : read.faults),
  ];
  // The file itself is kept beside the message, which needs only its first row.
  const common = { type, raw: header.raw, records: rows.length - 1 };
  const message =
    region && faults.length === 0
      ? {
          ...common,
          subject: subjectOf(region, sender.code),
          body: { region, rows: listed } satisfies CustomerList,
        }
      : { ...common, subject: null, faults };
  return { type, userReference: null, faults: [], messages: [message], market: region };
}

const has = ({ cells }: Row, heading: RegExp): boolean => cells.some((cell) => heading.test(cell));

export function headsCustomerList(header: Row): boolean {
  return headsTable(T1010, header) && has(header, /^nmi$/i) && has(header, /^(person.?name.*|rolr)$/i);
}

function typeOf(header: Row, name: string): ListType | null {
  // Two of the exchanges have much the same headings.
  if (!headsCustomerList(header) || hasExchangeName(name)) return null;
  if (name.includes(T900.name)) return 'T900';
  return name.includes(T1010.name) || has(header, /^(hardship|sensitive.?load)$/i) ? 'T1010' : 'T900';
}

/** A file that has been renamed goes by the state of its first site. */
function regionOf(name: string, [first]: CustomerList['rows']): Region | undefined {
  return (
    Region.options.find((region) => name.startsWith(REGIONS[region].market)) ??
    Region.safeParse(first?.customer.state.toLowerCase()).data
  );
}

function readCustomers(layout: Table, rows: Row[]): Checked<CustomerList['rows']> {
  const read = readTable(layout, rows);
  if (!read.ok) return read;
  const listed: CustomerList['rows'] = [];
  const faults: Fault[] = [];
  const lines = new Map<string, number>();
  for (const { line, record } of read.value) {
    if (faults.length >= FILE_LIMITS.faultsListed) break;
    if (!record.ok) {
      faults.push(...record.faults);
      continue;
    }
    const customer = record.value as CustomerList['rows'][number]['customer'];
    const first = lines.get(customer.mirn);
    const repeated = when(
      first,
      GENERAL_FAULTS.duplicate,
      'mirn',
      `${customer.mirn} is on line ${first} too`,
    );
    faults.push(...atLine(line, [...checksumFaults(customer, LIST_EVENTS.checksum), ...repeated]));
    lines.set(customer.mirn, first ?? line);
    listed.push({ line, customer });
  }
  return unlessFaulty(faults, listed);
}
