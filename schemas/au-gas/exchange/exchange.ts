import { z } from 'zod';
import type { FaultKind } from '../../core/faults.ts';
import { optionalText, text, whole } from '../../core/layouts/fields.ts';
import { type Fields, type Table, table } from '../../core/layouts/layout.ts';
import { nillable, type Transaction, transaction } from '../asexml/transaction.ts';
import { XML_LIMITS } from '../asexml/xml.ts';
import { gboId } from '../registry/fields.ts';
import { Region } from '../registry/regions.ts';

export type Party = 'retailer' | 'distributor' | 'operator';
export type Direction = readonly [from: Party, to: Party];

export const TO_RETAILER: Direction = ['distributor', 'retailer'];
export const TO_NETWORK: Direction = ['retailer', 'distributor'];

/** In place of a file's recipient. */
export const ALL = 'ALL';

export const MOST_ROWS = 50_000;

/** A transaction's CSV, and the count of its rows. */
type Carrier = Transaction<ReturnType<typeof carrierFields>>;

/** How an exchange is written in one market. */
export type Form =
  | { as: 'elements'; transaction: Transaction }
  | { as: 'embedded'; transaction: Carrier; table: Table }
  | { as: 'file'; table: Table };

export type Forms = Partial<Record<Region, Form>>;

/** Something that one participant sends another, and that Linepack checks and passes on. */
export interface Exchange {
  /** Its type in the inbox and the mailbox. In lower case, the end of its route. */
  type: string;
  title: string;
  directions: Direction[];
  /** For each market that has it. */
  forms: Forms;
  /** It answers an earlier transaction. */
  answers?: true;
  /** Its retailer need never have had the MIRN. */
  anyRetailer?: true;
  /** It is addressed to the operator, who would pass it to the MIRN's retailer or to every retailer. */
  via?: 'currentRetailer' | 'everyRetailer';
  mostRows?: number;
  /** Events of its own for a field's bad value. */
  events?: Record<string, FaultKind>;
}

export type ExchangeRow = { mirn?: string; checksum?: number } & Record<string, unknown>;

/** The body of an exchange's message. One whose fields are elements has a single row. */
export interface ExchangeBody {
  /** A participant's code, the operator, or ALL. */
  to: string;
  rows: ExchangeRow[];
  /** Of each row, if it came as CSV. */
  lines?: number[];
  inReplyTo?: string;
  /** From its file's name. */
  stamp?: string;
}

export const fieldsOf = (form: Form): Fields =>
  (form.as === 'elements' ? form.transaction : form.table).fields;

export function inMarkets(formOf: (region: Region) => Form, regions: Region[] = Region.options): Forms {
  return Object.fromEntries(regions.map((region) => [region, formOf(region)]));
}

function carrierFields(count: string, csv: string) {
  return { recordCount: whole(count, 10), csv: nillable(optionalText(csv, XML_LIMITS.bytes)) };
}

/** The usual carrier has its count and its CSV inside an element that is named for the table. */
export function embedded(
  head: Parameters<typeof transaction>[0],
  name: string,
  fields: Fields,
  [count, csv] = [`${name}/RecordCount`, `${name}/CSVData`],
): Form {
  return {
    as: 'embedded',
    transaction: transaction(head, carrierFields(count, csv)),
    table: table(name, fields),
  };
}

const ADDRESSED = { to: gboId('To').schema.describe('A participant’s code or GBO id. A file may go to ALL') };
const ANSWERING = {
  inReplyTo: text('In Reply To', 36).schema.describe('The id of the transaction that it answers'),
};

/** An exchange as JSON. `row` stands in for a table's own schema where the rows are checked one by one. */
export function jsonOf({ answers }: Exchange, form: Form, row?: z.ZodType): z.ZodObject {
  const heading = { ...ADDRESSED, ...(answers && ANSWERING) };
  return form.as === 'elements'
    ? form.transaction.schema.extend(heading)
    : z.strictObject({ ...heading, rows: z.array(row ?? form.table.schema) });
}
