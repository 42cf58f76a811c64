import { afterEach, expect, test } from 'vitest';
import { icpEvents } from '../../../../db/nz-gas/registry/tables.ts';
import { makeIcp } from '../../../../rules/nz-gas/registry/checksum.ts';
import { openMarket } from '../../support/store.ts';

let market;
afterEach(() => market.close());

test('a worker killed midway through a file leaves each row applied once, and one acknowledgement', async () => {
  market = await openMarket({ worker: false, verdictWaitMs: 30_000 });
  // More than one batch. Each row makes three events, and would be refused if it were applied again.
  const rows = Array.from(
    { length: 600 },
    (_, index) =>
      `NEW,${makeIcp(index, 'NA')},01/03/2027,,NETA${','.repeat(14)}01/03/2027,,,${index},Rimu Road,,Hawera,,Taranaki`,
  );
  const id = await market
    .as('NETA')
    .startUpload('ICPS.csv', ['HDR,RQDISMAINT,NETA,GREG,01/03/2027,09:00:00,600', ...rows].join('\n'));

  await market.workerDiesAfter('applyMaintenanceRows');
  const midway = await market.engine.db.$count(icpEvents);
  expect([midway > 0, midway < 1800]).toEqual([true, true]);

  await market.startWorker();
  expect(await market.as('NETA').finishedFile(id)).toMatchObject({ accepted: 600, rejected: 0 });
  expect(await market.engine.db.$count(icpEvents)).toBe(1800);
  expect((await market.as('NETA').mail('RSACK')).map((file) => file.rows.length)).toEqual([1801]);
}, 120_000);
