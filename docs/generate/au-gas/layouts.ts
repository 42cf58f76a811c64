import { groupBy } from '../../../rules/core/lists.ts';
import { CONTAINER, HEADER, TRANSACTION_ACKNOWLEDGEMENT } from '../../../schemas/au-gas/asexml/envelope.ts';
import { B2B_EVENTS, COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { Transaction } from '../../../schemas/au-gas/asexml/transaction.ts';
import { DISCOVERY_EVENTS } from '../../../schemas/au-gas/discovery/events.ts';
import { DISCOVERY_TABLES } from '../../../schemas/au-gas/discovery/files.ts';
import { DISCOVERY_TRANSACTIONS } from '../../../schemas/au-gas/discovery/transactions.ts';
import { ENWAVE_INBOUND, ENWAVE_OUTBOUND } from '../../../schemas/au-gas/enwave-transfer/layouts.ts';
import { EXCHANGE_EVENTS } from '../../../schemas/au-gas/exchange/faults.ts';
import * as extracts from '../../../schemas/au-gas/registry/extracts.ts';
import { READ_EVENTS, REGISTER_EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import * as register from '../../../schemas/au-gas/registry/messages.ts';
import * as meterData from '../../../schemas/au-gas/registry/meter-data.ts';
import { LIST_EVENTS } from '../../../schemas/au-gas/rolr/faults.ts';
import { type FileParty, ROLR_FILES } from '../../../schemas/au-gas/rolr/files.ts';
import { ACKNOWLEDGEMENT as LIST_ACKNOWLEDGEMENT } from '../../../schemas/au-gas/rolr/layouts.ts';
import { TRANSFER_EVENTS } from '../../../schemas/au-gas/sawa-transfer/faults.ts';
import * as transfers from '../../../schemas/au-gas/sawa-transfer/messages.ts';
import { REQUEST_EVENTS, REQUEST_WARNING_EVENTS } from '../../../schemas/au-gas/service-request/events.ts';
import { CSV_ACKNOWLEDGEMENT, CSV_EVENTS } from '../../../schemas/au-gas/sftp/acknowledgement.ts';
import type { FaultKind } from '../../../schemas/core/faults.ts';
import type { Table } from '../../../schemas/core/layouts/layout.ts';
import { layoutTable, pathTable } from '../core/layout-table.ts';
import { markdownTable, page } from '../core/markdown.ts';
import { serviceRequests } from './service-requests.ts';
import { howWritten } from './transactions.ts';

/** Every transaction and table in these modules and lists is listed. */
const DECLARATIONS: Record<string, object[]> = {
  'The MIRN register': [register, extracts],
  'MIRN discovery, in WA’s versions': [DISCOVERY_TRANSACTIONS, DISCOVERY_TABLES],
  'Meter data': [meterData],
  'WA and SA transfers': [transfers],
};

const EVENTS: Record<string, Record<string, FaultKind>> = {
  'Any transaction': COMMON_EVENTS,
  'Register events': REGISTER_EVENTS,
  'Discovery events': DISCOVERY_EVENTS,
  'Read events': READ_EVENTS,
  'WA and SA transfer events': TRANSFER_EVENTS,
  'Customer list events': LIST_EVENTS,
  'Any transaction between participants': B2B_EVENTS,
  'Service request events': REQUEST_EVENTS,
  'Service request warnings': REQUEST_WARNING_EVENTS,
  'Exchange events': EXCHANGE_EVENTS,
};

/** In the order of their exported names, since loaders differ in the order that they give. */
export function declaredIn(module: object): (Transaction | Table)[] {
  return Object.entries(module)
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([, each]) => each)
    .filter((each) => each?.fields && (each.element || each.name));
}

function section(declared: Transaction | Table): string[] {
  if ('name' in declared) return [`### ${declared.name} (CSV)`, layoutTable(declared)];
  const { element, fields, attributes } = declared;
  // Transactions that share an element are told apart by the one within it.
  const [, variant] = Object.keys(attributes);
  const title = variant && element === 'GasMeterNotification' ? `${element}: ${variant}` : element;
  return [`### ${title}`, howWritten(declared), pathTable(fields)];
}

function enwaveTables(): string[] {
  return [...Object.values(ENWAVE_INBOUND), ...ENWAVE_OUTBOUND].flatMap(({ title, table }) => [
    `### ${table.name}: ${title}`,
    layoutTable(table),
  ]);
}

const FILE_PARTIES: Record<FileParty, string> = {
  operator: 'the operator',
  retailer: 'each retailer',
  failed: 'the failed retailer',
  network: 'the network operator',
  lastResort: 'the retailer of last resort',
  parties: 'the parties concerned',
};

function rolrTables(): string[] {
  return Object.entries(ROLR_FILES).flatMap(([type, { title, from, to, layouts }]) =>
    [...groupBy(Object.entries(layouts), ([, layout]) => layout)].flatMap(([layout, sharing]) => [
      `### ${layout.name}: ${title} (${sharing.map(([region]) => region.toUpperCase()).join(', ')})`,
      `Type \`${type}\`, from ${FILE_PARTIES[from]} to ${FILE_PARTIES[to]}.`,
      layoutTable(layout),
    ]),
  );
}

function eventTable(events: Record<string, FaultKind>): string {
  const sorted = Object.values(events).sort((a, b) => Number(a.code) - Number(b.code));
  return markdownTable(
    ['Code', 'Description', 'Remedy'],
    sorted.map(({ code, message, remedy }) => [code, message, remedy]),
  );
}

export function auLayouts(): string {
  return page(
    'Australian layouts and event codes',
    'A path starts inside its transaction’s element: `A/@b` is an attribute, and `A[Role=NO]/B` is the B of the A whose Role is NO. A transaction sent as JSON has the keys shown. A CSV table’s first row names its columns. [The API](../api.md#routes) says how to send each. The B2B exchanges have [a page of their own](au-exchange-layouts.md).',
    '## The aseXML envelope',
    '### Header',
    pathTable(HEADER),
    '### Transaction',
    pathTable(CONTAINER),
    `### ${TRANSACTION_ACKNOWLEDGEMENT.element}`,
    'It goes in the group of the transaction that it answers.',
    pathTable(TRANSACTION_ACKNOWLEDGEMENT.fields),
    ...Object.entries(DECLARATIONS).flatMap(([title, modules]) => [
      `## ${title}`,
      ...modules.flatMap(declaredIn).flatMap(section),
    ]),
    ...serviceRequests(),
    '## Enwave transfers',
    'The columns are Linepack’s own. Faults have [result codes](result-codes.md).',
    ...enwaveTables(),
    '## Retailer of last resort',
    ...rolrTables(),
    ...section(LIST_ACKNOWLEDGEMENT),
    '## Acknowledgement of a CSV file sent by SFTP',
    `An [\`.ACK\` or \`.DUP\`](../sftp.md#south-australia-and-western-australia) has the columns \`${CSV_ACKNOWLEDGEMENT.columns.join()}\`.`,
    '## Event codes',
    'The same codes appear in acknowledgements and in the API’s problems. One code may have several meanings. Where no event is published, Linepack uses its own [result codes](result-codes.md).',
    ...Object.entries(EVENTS).flatMap(([title, events]) => [`### ${title}`, eventTable(events)]),
    '### CSV files sent by SFTP',
    eventTable(CSV_EVENTS),
  );
}
