import pg from 'pg';
import { afterAll, expect, test } from 'vitest';
import { copySite } from '../../../bench/au-gas/rolr/register.ts';
import { AU_REFERENCE, newMirns, reaches, TUESDAY } from '../../support/australia.ts';
import { query } from '../../support/servers.ts';
import { openMarket } from '../support/store.ts';

const MIRNS = 1000;

let market;
afterAll(() => market.close());

test('a worker killed midway through the move leaves each MIRN moved once', async () => {
  market = await openMarket({ at: TUESDAY, reference: AU_REFERENCE, worker: false, verdictWaitMs: 500 });
  const { databaseUrl } = market;
  // Removed MIRNs fill the first batch without making the files long, so half of the customers are in each batch.
  await newMirns(market, MIRNS / 2, { region: 'vic' });
  const [{ mirn }] = await newMirns(market, 1, { region: 'vic', status: 'Deregistered' });
  const pool = new pg.Pool({ connectionString: databaseUrl });
  await copySite(pool, mirn, 50_000).finally(() => pool.end());
  await newMirns(market, MIRNS / 2, { region: 'vic' });
  const declared = await market.operator.post('/v1/au/vic/rolr', {
    failed: 'RETA',
    transferDay: '2027-07-06',
  });
  expect(declared.status).toBe(202);

  await market.workerDiesAfter('moveCustomers');
  const [midway] = (await market.operator.read('/v1/au/vic/rolr')).items;
  expect(midway).toMatchObject({ stage: 'moving', held: MIRNS, moved: MIRNS / 2 });

  // The reports fall due at the end of the next business day, while no worker is there.
  await query(databaseUrl, `update store set clock_offset_ms = clock_offset_ms + 2 * 86400000`);
  await market.startWorker();
  const { deadlines } = await reaches(market, midway.id, 'completed');
  expect(deadlines).toMatchObject([{ type: 'rolrReports', status: 'breached', daysOverdue: 1 }]);
  expect(await market.operator.read(`/v1/au/vic/rolr/${midway.id}`)).toMatchObject({ moved: MIRNS, left: 0 });
  expect(
    await query(
      databaseUrl,
      `select count(*)::int as entries, count(distinct mirn)::int as mirns from au_entries
       where reason = 'ROLR' and retailer = 'LAST' and effective_on = '2027-07-06'`,
    ),
  ).toEqual([{ entries: MIRNS, mirns: MIRNS }]);
  const lists = await market.as('NETA').mail('T980');
  expect(lists.map(({ rows }) => [rows.length - 1, new Set(rows).size - 1])).toEqual([[MIRNS, MIRNS]]);
});
