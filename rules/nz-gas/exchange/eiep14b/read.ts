import { quote } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import { ATTRIBUTE_CODES } from '../../../../schemas/nz-gas/exchange/attribute-codes.ts';
import {
  EIEP14B_MOST_CHARACTERS,
  EIEP14B_TYPE,
  HOW_MANY,
  type ProductInformation,
  RECORD_TYPES,
} from '../../../../schemas/nz-gas/exchange/eiep14b.ts';
import { EXCHANGE_FAULTS } from '../../../../schemas/nz-gas/exchange/faults.ts';
import type { Findings } from '../findings.ts';
import type { NameParts } from '../name.ts';
import { type Entry, soundOf } from './entries.ts';
import { entriesOfCsv } from './read-csv.ts';
import { entriesOfJson } from './read-json.ts';
import { checkReferences } from './references.ts';
import { checkTariffDates } from './tariff-dates.ts';

export const isJson = (text: string): boolean => text.trimStart().startsWith('{');

export function readEiep14b(
  text: string,
  name: NameParts | undefined,
  found: Findings,
): { records: number; product?: ProductInformation } {
  if (text.length > EIEP14B_MOST_CHARACTERS) {
    found.refuse(
      {},
      GENERAL_FAULTS.tooLarge,
      null,
      `EIEP14B holds at most ${EIEP14B_MOST_CHARACTERS} characters`,
    );
    return { records: 0 };
  }
  const entries = (isJson(text) ? entriesOfJson : entriesOfCsv)(text, found);
  if (entries.length === 0) return { records: 0 };
  const records = entries.length - 1;
  const tariffs = entries.filter(({ type }) => type === 'TARIFF').length;
  // The draft counts "lines" in CSV and tariffs in JSON, and both of its examples count detail records.
  checkHeader(entries, [records, isJson(text) ? tariffs : records + 1], name, found);
  checkHowMany(entries, found);
  checkReferences(entries, found);
  checkRecords(entries, found);
  checkTariffDates(entries, found);
  const byType = RECORD_TYPES.map((type) => [type, soundOf(type, entries).map(({ record }) => record)]);
  return { records, product: Object.fromEntries(byType) };
}

function checkHeader(entries: Entry[], counts: number[], name: NameParts | undefined, found: Findings): void {
  const [header] = soundOf('HDR', entries);
  if (!header) return;
  const { at, record } = header;
  if (record.RecordCount !== undefined && !counts.includes(record.RecordCount)) {
    const detail = `the header says ${record.RecordCount}, and the file has ${counts[0]}`;
    found.refuse(at, GENERAL_FAULTS.wrongRowCount, 'RecordCount', detail);
  }
  found.compareWithName(at, name, {
    fileType: ['FileType', EIEP14B_TYPE],
    sender: ['Sender', record.Sender],
    recipient: ['Recipient', record.Recipient === 'ANY' ? undefined : record.Recipient],
    uniqueId: ['Uniquifier', record.Uniquifier],
    // The draft allows only E in the name, even over a header that says G.
    utility: ['UtilType', name?.utility === 'E' ? undefined : record.UtilType],
  });
}

function checkHowMany(entries: Entry[], found: Findings): void {
  for (const type of RECORD_TYPES) {
    const [least, most] = HOW_MANY[type];
    const given = entries.filter((entry) => entry.type === type);
    if (given.length < least) found.refuse({}, EXCHANGE_FAULTS.recordCount, null, `it has no ${type}`);
    for (const { at } of given.slice(most))
      found.refuse(at, EXCHANGE_FAULTS.recordCount, null, `it has more than one ${type}`);
  }
}

function checkRecords(entries: Entry[], found: Findings): void {
  for (const { at, record } of soundOf('ATTRIBUTE', entries))
    if (record.Attribute && !ATTRIBUTE_CODES.has(record.Attribute))
      found.warn(at, EXCHANGE_FAULTS.unlistedCode, 'Attribute', quote(record.Attribute));

  for (const { at, record } of soundOf('SCHEDULE', entries)) {
    const { StartTime, EndTime, DaylightSavings } = record;
    if ((StartTime || EndTime) && !DaylightSavings)
      found.refuse(at, GENERAL_FAULTS.missing, 'DaylightSavings');
    if ((EndTime ?? '24:00') <= (StartTime ?? '00:00'))
      found.refuse(at, EXCHANGE_FAULTS.crossesMidnight, 'EndTime');
  }

  for (const { at, record } of soundOf('PLAN', entries))
    if (record.StartDate && record.EndDate && record.EndDate < record.StartDate)
      found.refuse(at, EXCHANGE_FAULTS.endsBeforeStart, 'EndDate');
}
