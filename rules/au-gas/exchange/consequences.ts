import {
  METER_DATA,
  MISSING_DATA,
  SITE_ACCESS,
  SITE_ADDRESS,
} from '../../../schemas/au-gas/exchange/asexml-exchanges.ts';
import type { ExchangeRow } from '../../../schemas/au-gas/exchange/exchange.ts';
import { READ_FREQUENCIES, type ReadType } from '../../../schemas/au-gas/registry/codes.ts';
import { ADDRESS, Address, SiteDetails } from '../../../schemas/au-gas/registry/details.ts';
import type { SiteEvent } from '../../../schemas/au-gas/service-request/site-events.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { groupBy } from '../../core/lists.ts';
import { given } from '../registry/history.ts';
import type { Passage } from './decide.ts';

/** What the service requests at each MIRN should hear of a delivered exchange. */
export function eventOf({ exchange, region, at, message: { sender, body } }: Passage): SiteEvent[] {
  return body.rows.flatMap(({ mirn = '', ...row }): SiteEvent[] => {
    const about = { mirn, region, at };
    if (exchange === MISSING_DATA)
      return [
        {
          ...about,
          type: 'DataMissing',
          requester: sender,
          provider: body.to,
          lastReadDate: row.lastReadDate as IsoDate,
        },
      ];
    if (exchange !== METER_DATA) return [];
    // Nobody has verified a customer's own read, so it counts as an estimate.
    const readType = (row.type === 'C' ? 'E' : row.type) as ReadType;
    return [
      {
        ...about,
        type: 'ReadReceived',
        sender,
        recipient: body.to,
        readOn: row.currentReadDate as IsoDate,
        readType,
      },
    ];
  });
}

/** The rows that change the register, by MIRN. It takes them only from the network operator, and keeps no future address. */
export function amendmentsOf(passage: Passage): Map<string, ExchangeRow[]> {
  const { exchange, holdings, today, message } = passage;
  const [from] = passage.direction;
  const amends = from === 'distributor' && (exchange === SITE_ACCESS || exchange === SITE_ADDRESS);
  const rows = amends ? message.body.rows : [];
  return groupBy(
    rows.filter(({ mirn = '', effectiveOn = today }) => holdings.has(mirn) && String(effectiveOn) <= today),
    ({ mirn = '' }) => mirn,
  );
}

const FREQUENCY_CODES = new Map<unknown, string>(
  Object.entries(READ_FREQUENCIES).map(([code, words]) => [words, code]),
);

/** A site's details after one row of an access or address change. Access details are free text, and stay between the parties. */
export function amended(details: SiteDetails, row: ExchangeRow): SiteDetails {
  const parts = given(Object.fromEntries(Object.keys(ADDRESS).map((key) => [key, row[key]])));
  // A row may give only the parts that change. One that is an address in itself replaces the old, flat and all.
  const isWhole = row.streetName && row.suburb && (row.houseNumber || row.lotNumber);
  const changes = given({
    address: Address.safeParse({ ...(!isWhole && details.address), ...parts }).data,
    customerCharacterisation: row.customerCharacterisation,
    customerClassification: row.classification,
    consumptionThreshold: row.threshold,
    meterPosition: row.meterPosition,
    dogCode: row.dog,
    readFrequency: FREQUENCY_CODES.get(row.readFrequency),
  });
  return { ...details, ...SiteDetails.parse(changes) };
}
