import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { ExchangeBody } from '../../../schemas/au-gas/exchange/exchange.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/au-gas/exchange/faults.ts';
import { COMPLETE_LISTING, FILE_EXCHANGES } from '../../../schemas/au-gas/exchange/file-exchanges.ts';
import { type Checked, fault, quote, refuse } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { FileReading } from '../../../schemas/core/messages.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { type Row, readRows } from '../../core/files/csv.ts';
import { asEvents } from '../asexml/events.ts';
import { gboIdOf, type RegionData } from '../registry/participants.ts';
import { exchangeArrival, notInMarket, partyOf } from './arrival.ts';
import { type FileName, readFileName, readListingName } from './file-names.ts';
import { columnsNamed, rowsInCsv } from './rows.ts';

interface Sending {
  name: string;
  sender: string;
  refData: ReferenceData;
}

const LAYOUTS = FILE_EXCHANGES.flatMap((exchange) =>
  Object.entries(exchange.forms).flatMap(([region, form]) =>
    form.as === 'file' ? [{ exchange, region, form }] : [],
  ),
);
type Layout = (typeof LAYOUTS)[number];

const layoutsNamed = (name: FileName | undefined): Layout[] =>
  LAYOUTS.filter(({ form }) => form.table.name === name?.transaction);

/** The layout that has the largest share of its columns in a row, if that is most of them. */
function bestFit(layouts: Layout[], header: Row | undefined): Layout | undefined {
  const share = ({ form: { table } }: Layout): number =>
    columnsNamed(table, header) / Object.keys(table.fields).length;
  return layouts.filter((each) => share(each) > 0.5).sort((a, b) => share(b) - share(a))[0];
}

/** Reads a file that has a standard name as one message, which is taken or refused whole. */
export function readExchangeFile(text: string, sending: Sending): FileReading | null {
  const name = readFileName(sending.name);
  return name && layoutsNamed(name).length > 0 ? readNamed(readRows(text), name, sending) : null;
}

/** A file with an exchange's headings and another name. It is claimed so that its contents stay confidential. */
export function readMisnamedFile(rows: Row[], sending: Sending): FileReading | null {
  const layout = bestFit(LAYOUTS, rows[0]);
  if (!layout) return null;
  const listing = layout.exchange === COMPLETE_LISTING && readListingName(sending.name);
  if (listing) return readNamed({ ok: true, value: rows }, listing, sending);
  const found = fault(EXCHANGE_FAULTS.misnamed, null, `its headings are those of ${layout.form.table.name}`);
  return { type: null, userReference: null, faults: [found], messages: [] };
}

function readNamed(csv: Checked<Row[]>, name: FileName, { sender, refData }: Sending): FileReading | null {
  const { region, stamp } = name;
  const named = layoutsNamed(name);
  const here = named.filter((each) => each.region === region);
  const all = csv.ok ? csv.value : [];
  // A title above the headings is passed over. It has one cell, as no row of data has.
  const start = all.findIndex(({ cells }) => cells.filter(Boolean).length > 1);
  const rows = all.slice(Math.max(start, 0));
  const layout = bestFit(here, rows[0]) ?? here[0] ?? named[0];
  if (!layout) return null;
  const { exchange, form } = layout;

  function bodyOf(): Checked<ExchangeBody> {
    if (here.length === 0) return refuse(notInMarket(exchange, region));
    const to = recipientIn(name.parties, sender, { refData, region });
    if (!to.ok) return to;
    if (!csv.ok) return refuse(...asEvents(csv.faults, B2B_EVENTS.csvFormat));
    const read = rowsInCsv(exchange, form, rows);
    return read.ok ? { ok: true, value: { to: to.value, stamp, ...read.value } } : read;
  }
  // The file itself is kept, so its message needs no second copy.
  const arrival = exchangeArrival(
    exchange.type,
    { sender, envelope: { region }, raw: rows[0]?.raw ?? '' },
    bodyOf(),
  );
  return {
    type: exchange.type,
    userReference: null,
    faults: [],
    messages: [{ ...arrival, records: Math.max(rows.length - 1, 0) }],
  };
}

function recipientIn(parties: string, sender: string, regionData: RegionData): Checked<string> {
  const own = gboIdOf(regionData, sender);
  const from = [own, sender].find((id) => parties.startsWith(`${id}_`));
  if (!from)
    return refuse(fault(GENERAL_FAULTS.wrongSender, 'from', `its name has ${parties}, and you are ${own}`));
  const id = parties.slice(from.length + 1);
  const to = partyOf(regionData, id);
  return to ? { ok: true, value: to } : refuse(fault(EXCHANGE_FAULTS.unknownRecipient, 'to', quote(id)));
}
