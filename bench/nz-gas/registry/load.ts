import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import copy from 'pg-copy-streams';
import { makeIcp } from '../../../rules/nz-gas/registry/checksum.ts';
import { sandboxIcp } from '../../../rules/nz-gas/registry/sandbox-icp.ts';
import type { NewEvent, Values } from '../../../schemas/nz-gas/registry/events.ts';

export const RETAILERS = ['RETA', 'RETB', 'RETC'];
const GAS_GATES = Array.from({ length: 100 }, (_, index) => `BEN${String(index).padStart(5, '0')}`);
const SINCE = '2025-01-01';
const ICPS_AT_A_TIME = 500;
const HOUSES_IN_A_STREET = 60;
const STREETS_IN_A_TOWN = 100;

/** The reference data that the loaded ICPs name. */
export const REGISTRY_MARKET = {
  participants: [
    ...RETAILERS.map((code) => ({ code, name: code, roles: ['retailer'] })),
    { code: 'NETA', name: 'NETA', roles: ['distributor'] },
    { code: 'META', name: 'META', roles: ['meterOwner'] },
    { code: 'GICX', name: 'GICX', roles: ['industryBody'] },
  ],
  gasGates: GAS_GATES.map((code) => ({ code, name: code, type: 'GN', network: 'NETA' })),
};

const SYLLABLES = 'ka ri mo tu whe na pi ro hau te ngi wa ku ma he to ra pu ni ko'.split(' ');
const STREET_KINDS = ['Street', 'Road', 'Avenue', 'Place', 'Crescent', 'Terrace', 'Lane'];

const oneOf = (list: string[], index: number): string => list[index % list.length] ?? '';

/** A made-up name, different for each of 160,000 numbers. */
function placeName(number: number): string {
  const scattered = (number * 7919 + 4243) % SYLLABLES.length ** 4;
  const name = [0, 1, 2, 3].map((place) =>
    oneOf(SYLLABLES, Math.floor(scattered / SYLLABLES.length ** place)),
  );
  return name.join('').replace(/^./, (initial) => initial.toUpperCase());
}

/** Serial numbers run from 1. */
export function icpOf(serial: number): string {
  return makeIcp(serial, 'BN');
}

export function addressOf(serial: number): Values<'address'> {
  const street = Math.floor(serial / HOUSES_IN_A_STREET);
  const town = Math.floor(street / STREETS_IN_A_TOWN);
  return {
    number: String((serial % HOUSES_IN_A_STREET) + 1),
    street: `${placeName(street)} ${oneOf(STREET_KINDS, street)}`,
    suburb: placeName(100_000 + Math.floor(street / 10)),
    town: placeName(150_000 + town),
    postCode: String(1000 + town),
    region: 'Taranaki',
  };
}

export function eventsOf(serial: number): NewEvent[] {
  const { events } = sandboxIcp(serial, {
    since: SINCE,
    retailer: oneOf(RETAILERS, serial),
    distributor: 'NETA',
    gasGate: oneOf(GAS_GATES, Math.floor(serial / 3000)),
    meterOwner: 'META',
    meterLocationCode: 'FRNT',
  });
  return events.map((event) => (event.type === 'address' ? { ...event, values: addressOf(serial) } : event));
}

function* linesOf(count: number): Generator<string> {
  const stamp = JSON.stringify({ by: 'operator', at: `${SINCE}T00:00:00.000Z`, method: 'online' });
  for (let first = 1; first <= count; first += ICPS_AT_A_TIME) {
    const serials = Array.from(
      { length: Math.min(ICPS_AT_A_TIME, count - first + 1) },
      (_, at) => first + at,
    );
    const rows = serials.flatMap((serial) => {
      const icp = icpOf(serial);
      return eventsOf(serial).map(({ type, eventDate, owner, values }, index) =>
        [icp, index + 1, type, eventDate, owner, JSON.stringify(values), 'active', stamp].join('\t'),
      );
    });
    yield `${rows.join('\n')}\n`;
  }
}

/**
 * Fills an empty register with active ICPs of six events each, in constant memory. The API would take
 * far longer, and so would keeping the indexes up row by row, so they are built afterwards.
 */
export async function loadIcps(client: pg.ClientBase, count: number): Promise<void> {
  await client.query(`begin; set local maintenance_work_mem = '256MB'`);
  const { rows: indexes } = await client.query<{ name: string; definition: string }>(
    `select indexrelid::regclass::text as name, pg_get_indexdef(indexrelid) as definition
     from pg_index where indrelid = 'nz_icp_events'::regclass and not indisprimary`,
  );
  for (const { name } of indexes) await client.query(`drop index ${name}`);
  const columns = 'icp, number, type, event_date, owner, "values", state, created';
  await pipeline(linesOf(count), client.query(copy.from(`copy nz_icp_events (${columns}) from stdin`)));
  for (const { definition } of indexes) await client.query(definition);
  await client.query('commit');
  await client.query('vacuum analyze nz_icp_events');
}
