import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { databaseOf } from '../../../db/core/connection.ts';
import { launch } from '../../support/cli.ts';
import { caller, faultsOf } from '../../support/http.ts';
import { startPgBouncer } from '../../support/pgbouncer.ts';
import { newFolder } from '../../support/servers.ts';
import {
  advisoryLocks,
  freeze,
  frozenAt,
  hold,
  marketWithLimits,
  slowOnce,
  verdictOf,
} from '../../support/stalls.ts';
import { GNT, gntRow, newSite, switchFile } from '../../support/switching.ts';

let pgBouncer;
beforeAll(async () => {
  pgBouncer = await startPgBouncer(inject('postgresUrl'));
});
afterAll(() => pgBouncer.stop());

const addPriceCode = (market, code) =>
  market
    .as('NETA')
    .post('/v1/nz/static/network-price-codes', { changes: [{ owner: 'NETA', code, from: '2026-01-01' }] });
const statusesOf = (answers) => [...new Set(answers.map(({ status }) => status))];

async function sendGnts(market, icps) {
  return Promise.all(icps.map(({ icp }) => market.as('RETB').post('/v1/nz/switching/gnt', { icp, ...GNT })));
}

describe.each([
  ['straight to PostgreSQL', (url) => url],
  ['through PgBouncer', (url) => pgBouncer.to(url)],
])('%s', (_name, route) => {
  const envOf = (market) => ({
    ...market.env,
    DATABASE_URL: route(market.databaseUrl),
    TEMPORAL_ADDRESS: inject('temporalAddress'),
  });

  test('a worker frozen in mid-transaction holds up no other ICP, and then loses its locks to a price code', async () => {
    const market = await marketWithLimits({ frozen: 8 }, { worker: false, verdictWaitMs: 5000 });
    const [caught, ...others] = await market.newIcps(21);
    const { reached } = await slowOnce(market.databaseUrl, 'cases');
    const worker = launch(['worker'], envOf(market));
    await worker.prints('The worker has started');
    const first = sendGnts(market, [caught]);
    await reached();
    const thaw = freeze(worker.child);
    await market.startWorker();

    const change = addPriceCode(market, 'GN01');
    const answers = [...(await sendGnts(market, others)), ...(await first)];
    expect([201, 202]).toEqual(expect.arrayContaining(statusesOf(answers)));
    for (const answer of answers) expect(await verdictOf(market.as('RETB'), answer)).toBe('accepted');
    expect((await change).status).toBeLessThan(300);

    thaw();
    expect(await worker.stop()).toBe(0);
    expect(await market.sql('select count(*)::int from cases where kind = $1', ['nz-switch'])).toEqual([
      { count: 21 },
    ]);
  });

  test.each(['between statements', 'in a result', 'in a COPY'])(
    'a process frozen %s loses the market lock',
    async (point) => {
      const market = await marketWithLimits({ frozen: 2 }, { verdictWaitMs: 500 });
      const site = await newSite(market);
      await frozenAt(point, route(market.databaseUrl), market.env);
      expect(await advisoryLocks(market.databaseUrl)).toContainEqual({ kind: 1, mode: 'ExclusiveLock' });

      expect(await verdictOf(market.as('RETB'), await site.offer('RETB', 'gnt'))).toBe('accepted');
    },
  );

  test('a file is received while another server is frozen in storing it, and that server answers too when it wakes', async () => {
    // So long that only the watch on receipt can end the frozen transaction.
    const market = await marketWithLimits({ frozen: 600 });
    const site = await newSite(market);
    const server = launch(['server', '--port', '0', '--data-dir', await newFolder()], envOf(market));
    await server.prints('Server listening at');
    const other = caller(/listening at (http[^"]+)/.exec(server.stdout)[1], market.tokens.RETB);
    const file = switchFile('GNT', 'RETB', [gntRow(site.icp)]);
    const { reached } = await slowOnce(market.databaseUrl, 'messages');
    const interrupted = other.startUpload('gnt.csv', file);
    await reached();
    const thaw = freeze(server.child);

    const received = await market.as('RETB').upload('gnt.csv', file);
    expect(received.accepted).toBe(1);
    thaw();
    expect(await interrupted).toBe(received.id);
    expect(await site.cases()).toHaveLength(1);
    await server.stop();
  });
});

test('changes that cannot get the market lock hold up no verdict, and are refused clearly at last', async () => {
  const market = await marketWithLimits({ busy: 6, lock: 1 });
  const icps = await market.newIcps(5);
  const free = await hold(market.databaseUrl, 'select pg_advisory_xact_lock_shared(1, 0)');

  // More of them than a pool has connections.
  const changes = Promise.all(Array.from({ length: 30 }, (_, at) => addPriceCode(market, `GN${at}`)));
  expect(statusesOf(await sendGnts(market, icps))).toEqual([201]);
  const refused = await changes;
  expect(statusesOf(refused)).toEqual([429]);
  expect([faultsOf(refused[0].body), refused[0].headers.has('retry-after')]).toEqual([['190 null'], true]);

  const patient = addPriceCode(market, 'GN01');
  await market.operator.read('/v1/cases');
  await free();
  expect((await patient).status).toBeLessThan(300);
});

test('while the market lock is held and the other pools are full, messages and files are stored', async () => {
  const market = await marketWithLimits({}, { verdictWaitMs: 500 });
  const [inFile, ...icps] = await market.newIcps(41);
  const free = await hold(market.databaseUrl, 'select pg_advisory_xact_lock(1, 0)');
  const { pool } = databaseOf(market.engine.db);
  const taken = await Promise.all(Array.from({ length: pool.options.max }, () => pool.connect()));

  const answers = await sendGnts(market, icps);
  const fileId = await market
    .as('RETB')
    .startUpload('gnt.csv', switchFile('GNT', 'RETB', [gntRow(inFile.icp)]));
  for (const client of taken) client.release();
  expect(statusesOf(answers)).toEqual([202]);

  await free();
  for (const answer of answers) expect(await verdictOf(market.as('RETB'), answer)).toBe('accepted');
  expect((await market.as('RETB').finishedFile(fileId)).accepted).toBe(1);
});
