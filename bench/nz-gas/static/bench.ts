import pg from 'pg';
import { type Figure, figure, note, percentile } from '../../core/figure.ts';
import { type Sandbox, withSandbox } from '../../core/sandbox.ts';
import { addressOf, icpOf, loadIcps, REGISTRY_MARKET } from '../registry/load.ts';

const ICPS = 300_000;
const LIMIT_MS = 50;
const WARM_UP = 10;
const REQUESTS = 100;

/** Swaps the third and fourth letters. */
const misspelt = (name = ''): string => name.replace(/^(..)(.)(.)/, '$1$3$2');
/** Two slips from any name, yet made of the same syllables, so that no index rules it out at a glance. */
const absent = (name = ''): string => name.replace(/^\w+/, '$&kari');

const line = (q: string): string => `/v1/nz/icps?${new URLSearchParams({ q })}`;
const streets = (query: Record<string, string>): string => `/v1/nz/streets?${new URLSearchParams(query)}`;

interface Probe {
  path(serial: number, address: Record<string, string | undefined>): string;
  findsNothing?: boolean;
}

/** Each kind is held to the limit by itself, so that the quick ones cannot hide a slow one. */
const PROBES: Record<string, Probe> = {
  'ICP lookup': { path: (serial) => `/v1/nz/icps/${icpOf(serial)}` },
  'Search: whole address': { path: (_, { number, street, town }) => line(`${number} ${street}, ${town}`) },
  'Search: common words': {
    path: (serial, { street = '', town }) =>
      line([`${street.split(' ')[1]}`, `${town}`, `${street.split(' ')[1]} ${town}`][serial % 3] ?? ''),
  },
  'Search: misspelt': { path: (_, { number, street }) => line(`${number} ${misspelt(street)}`) },
  'Search: absent': { path: (_, { street }) => line(absent(street)), findsNothing: true },
  'Streets: by name': { path: (_, { street = '' }) => streets({ name: street }) },
  'Streets: wildcard, own ICPs': {
    path: (_, { street = '' }) => streets({ name: `${street.slice(0, 2)}*`, mine: 'true' }),
  },
  'Streets: misspelt': { path: (_, { street, town = '' }) => streets({ name: misspelt(street), town }) },
  'Streets: absent': { path: (_, { street }) => streets({ name: absent(street) }), findsNothing: true },
  'Addresses in a street': {
    path: (_, { street = '', suburb = '', town = '' }) =>
      `/v1/nz/addresses?${new URLSearchParams({ name: street, suburb, town })}`,
  },
};

export function benchQueries(icps = ICPS): Promise<Figure[]> {
  return withSandbox(REGISTRY_MARKET, [], async (sandbox) => {
    note(`Loading ${icps} ICPs`);
    const client = new pg.Client(sandbox.databaseUrl);
    await client.connect();
    await loadIcps(client, icps).finally(() => client.end());
    return measureQueries(sandbox, icps);
  });
}

/** On a register that `loadIcps` has filled. Each figure's baseline is its limit. */
export async function measureQueries(sandbox: Pick<Sandbox, 'call'>, icps: number): Promise<Figure[]> {
  const figures: Figure[] = [];
  let serial = 0;
  for (const [name, { path, findsNothing = false }] of Object.entries(PROBES)) {
    const times: number[] = [];
    for (let count = 0; count < WARM_UP + REQUESTS; count += 1) {
      serial = ((serial + 104_728) % icps) + 1;
      const asked = path(serial, addressOf(serial));
      const start = performance.now();
      const { items } = await sandbox.call<{ items?: unknown[] }>('RETA', 'GET', asked, 200);
      times.push(performance.now() - start);
      if ((items?.length === 0) !== findsNothing) throw new Error(`${asked} gave ${items?.length} items.`);
    }
    figures.push(figure(`${name}, p95 ms`, percentile(times.slice(WARM_UP), 0.95), LIMIT_MS, { atMost: 1 }));
  }
  return figures;
}
