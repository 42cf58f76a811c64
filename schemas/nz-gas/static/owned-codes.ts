import { z } from 'zod';
import { optional } from '../../core/layouts/field.ts';
import { code, date, optionalText, yesNo } from '../../core/layouts/fields.ts';
import { layout, type RecordOf } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';

/** The specification's six fields, then two of Linepack's, for what those cannot say. */
const rowOf = (ownerLabel: string, codeLabel: string, length: number) =>
  layout('DET', {
    owner: participantCode(ownerLabel),
    code: code(codeLabel, length),
    from: date('Start Date'),
    to: optional(date('End Date')),
    description: optionalText('Description', 32),
    changedAt: optionalText('Date and Time of Last Change', 30),
    delete: optional(yesNo('Delete')),
    newFrom: optional(date('New Start Date')),
  });

/**
 * The tables that participants keep for themselves. `action` is NP-010's; the file types are Linepack's own.
 * `priced` codes must be defined for as long as an ICP has them, and DOA may stand for one.
 */
export const CODE_TABLES = {
  lossFactorCodes: {
    process: 'SD-030',
    title: 'loss factor codes',
    path: 'loss-factor-codes',
    action: 'LFC',
    fileType: 'RQLOSSCODE',
    noticeType: 'RSLOSSCODE',
    role: 'distributor',
    event: 'pricing',
    parameter: 'lossFactorCode',
    priced: false,
    row: rowOf('Responsible Distributor Code', 'Loss Factor Code', 7),
  },
  networkPriceCodes: {
    process: 'SD-040',
    title: 'network price category codes',
    path: 'network-price-codes',
    action: 'NPC',
    fileType: 'RQNETPRICE',
    noticeType: 'RSNETPRICE',
    role: 'distributor',
    event: 'pricing',
    parameter: 'networkPriceCategory',
    priced: true,
    row: rowOf('Responsible Distributor Code', 'Network Price Category Code', 15),
  },
  meteringPriceCodes: {
    process: 'SD-050',
    title: 'metering price category codes',
    path: 'metering-price-codes',
    action: 'MPC',
    fileType: 'RQMETPRICE',
    noticeType: 'RSMETPRICE',
    role: 'meterOwner',
    event: 'metering',
    parameter: 'meteringPriceCategory',
    priced: true,
    row: rowOf('Responsible Meter Owner Code', 'Metering Price Category Code', 15),
  },
} as const;

export type CodeList = keyof typeof CODE_TABLES;
export const CODE_LISTS = Object.keys(CODE_TABLES) as CodeList[];

/** Disclosure on application (rule 50). */
export const UNDISCLOSED = 'DOA';

/** Every version of the reference data is stored whole, so no one participant may swell it. */
export const MOST_ENTRIES = 2000;

export type CodeChange = RecordOf<(typeof CODE_TABLES)[CodeList]['row']['fields']>;

/** One owner's changes to one table. They are made together or not at all. */
export interface CodeRequest {
  list: CodeList;
  owner: string;
  changes: CodeChange[];
}

export const codeChangesOf = (list: CodeList) =>
  z.strictObject({
    changes: z
      .array(CODE_TABLES[list].row.schema.omit({ changedAt: true }))
      .min(1)
      .max(MOST_ENTRIES),
  });

/** What the register says of the codes in a request. */
export interface CodeUse {
  /** Those in any event, even one reversed or replaced. */
  used: string[];
  /** Those that an ICP has now, unless it is decommissioned. */
  current: string[];
}

/** A retailer, and those of a request's codes that its ICPs have now. */
export type CodeHolder = { retailer: string; codes: string[] };
