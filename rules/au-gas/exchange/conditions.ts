import { B2B_EVENTS, COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { ExchangeRow, Party } from '../../../schemas/au-gas/exchange/exchange.ts';
import { EXCHANGE_EVENTS } from '../../../schemas/au-gas/exchange/faults.ts';
import { ADDRESS_PARTS } from '../../../schemas/au-gas/exchange/sites.ts';
import type { MeterType } from '../../../schemas/au-gas/registry/fields.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { type Fault, type FaultKind, fault } from '../../../schemas/core/faults.ts';

interface Circumstances {
  region: Region;
  from: Party;
  /** The exchange's first row. */
  first: ExchangeRow;
  /** If the MIRN is in the register. */
  meterType: MeterType | undefined;
}

type Condition = (row: ExchangeRow, circumstances: Circumstances) => Fault[];

const { csvMissing, csvInvalid } = B2B_EVENTS;

const given = (row: ExchangeRow, keys: string[]): string[] => keys.filter((key) => row[key] !== undefined);

function unless(holds: unknown, kind: FaultKind, field: string | null, remedy: string): Fault[] {
  return holds ? [] : [{ ...fault(kind, field), remedy }];
}

function needs(
  row: ExchangeRow,
  applies: unknown,
  keys: string[],
  remedy: string,
  kind = csvMissing,
): Fault[] {
  return applies ? keys.flatMap((key) => unless(row[key] !== undefined, kind, key, remedy)) : [];
}

const inOrder =
  (earlier: string, later: string): Condition =>
  (row) =>
    unless(
      !row[earlier] || !row[later] || String(row[earlier]) <= String(row[later]),
      csvInvalid,
      later,
      'Give a date that is not before the start of the period.',
    );

const period = inOrder('beginDate', 'endDate');
const betweenReads = inOrder('previousReadDate', 'currentReadDate');

const PREVIOUS = ['previousIndex', 'previousReadDate'];
const read: Condition = (row) => [
  ...needs(
    row,
    row.energy !== '0' || given(row, PREVIOUS).length > 0,
    PREVIOUS,
    'Give it, unless this is a meter’s first read and has no energy.',
  ),
  ...needs(
    row,
    row.type === 'E' || row.type === 'S',
    ['estimationType', 'estimationReason'],
    'Give it for an estimated or substituted read.',
  ),
];

const basicInSa: Condition = (_, { region, meterType }) =>
  unless(
    region !== 'sa' || meterType !== 'Interval',
    csvInvalid,
    'mirn',
    'In South Australia, list only basic meters.',
  );

// The table also requires a dog code, which its own sample lacks.
const WA_ACCOUNT =
  'distributionTariff transmissionZone heatingValueZone status pressureCorrectionFactor streetName suburb state postcode'.split(
    ' ',
  );
const account: Condition = (row, { region }) =>
  needs(row, region === 'wa', WA_ACCOUNT, 'Give it in Western Australia.', COMMON_EVENTS.missing);

const access: Condition = (row) =>
  unless(
    given(row, ['readFrequency', 'access', 'dog', 'meterPosition']).length > 0,
    EXCHANGE_EVENTS.details,
    null,
    'Give a read frequency, access details, a dog code or a meter position.',
  );

const address: Condition = (row, { region, from }) => [
  ...needs(
    row,
    from === 'retailer' && region !== 'wa',
    ['customerCharacterisation'],
    'A retailer must give it.',
    EXCHANGE_EVENTS.characterisation,
  ),
  ...unless(
    region !== 'sa' || !row.classification || given(row, Object.keys(ADDRESS_PARTS)).length === 0,
    EXCHANGE_EVENTS.details,
    'classification',
    'In South Australia, change the address and the classification in separate transactions.',
  ),
];

const OLD_LINE = ['oldLineId', 'oldInvoiceNumber'];
const charge: Condition = (row) => [
  ...needs(row, row.adjustment === 'C', OLD_LINE, 'Give it on a cancelled line.'),
  ...given(row, OLD_LINE).flatMap((key) =>
    unless(row.adjustment !== 'N', csvInvalid, key, 'Leave it blank on a new line.'),
  ),
];

/** B2B 4.5.2.1: negotiated charges never share a file with the demand tariffs, of which there is one for each zone. */
const oneTariff: Condition = (row, { first }) => {
  const isDemand = ({ tariff }: ExchangeRow): boolean => /demand$/i.test(String(tariff));
  return unless(
    isDemand(row) === isDemand(first),
    csvInvalid,
    'tariff',
    'Send demand and negotiated charges in separate transactions.',
  );
};

const grounds: Condition = (row) =>
  needs(row, row.reason === 'OTHR', ['comment'], 'Give it when the reason is OTHR.');

const named: Condition = (row) =>
  needs(row, !row.businessName, ['familyName'], 'Give a family name or a business name.');

/** What each layout's comments require of a row, by the exchange's type. */
export const CONDITIONS: Record<string, Condition[]> = {
  'METER-DATA': [read, betweenReads],
  'MISSING-DATA': [basicInSa],
  'ACCOUNT-CREATION': [account],
  'SITE-ACCESS': [access],
  'SITE-ADDRESS': [address],
  'TARIFF-V': [charge, betweenReads],
  'TARIFF-D': [charge, oneTariff],
  'TARIFF-H': [charge, betweenReads],
  'EXCLUDED-SERVICES': [charge],
  DISPUTE: [grounds],
  'DISPUTE-RESOLUTION': [grounds],
  'CUSTOMER-DETAILS': [named],
  T45: [period],
  'T45-SA': [period],
  T45A: [period],
  T46: [read, betweenReads],
  T136: [period],
  T330: [period],
};
