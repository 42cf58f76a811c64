import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { SandboxMirn } from '../../../schemas/au-gas/registry/api.ts';
import type { RolrView } from '../../../schemas/au-gas/rolr/api.ts';
import type { Receipt } from '../../../schemas/core/messages.ts';
import { type Figure, figure, note, percentile } from '../../core/figure.ts';
import { type Sandbox, withSandbox } from '../../core/sandbox.ts';
import { copySite } from './register.ts';

const MIRNS = 100_000;
const TRANSFER_DAY = '2027-07-06';
/** One fails in each round. */
const FAILING = ['RETA', 'RETB', 'RETC'];

const MARKET = {
  participants: [
    ...[...FAILING, 'LAST'].map((code) => ({ code, name: code, roles: ['retailer'] })),
    { code: 'NETA', name: 'NETA', roles: ['distributor'] },
  ],
  gasZones: [{ region: 'sa', code: '21011', name: 'Adelaide', network: 'NETA', lastResort: 'LAST' }],
};

export function benchRolr(): Promise<Figure[]> {
  return withSandbox(MARKET, ['--clock', `${TRANSFER_DAY}T10:00:00+09:30`], async (sandbox) => {
    const client = new pg.Client(sandbox.databaseUrl);
    await client.connect();
    try {
      const rounds: Record<'moved' | 'whole' | 'bare', number>[] = [];
      for (const retailer of FAILING) {
        const { items } = await sandbox.call<{ items: SandboxMirn[] }>(
          'operator',
          'POST',
          '/v1/sandbox/sa/mirns',
          201,
          { count: 1, retailer },
        );
        await copySite(client, items[0]?.mirn ?? '', MIRNS - 1);
        const round = {
          bare: await timeBareInsert(client, retailer),
          ...(await timeEvent(sandbox, retailer)),
        };
        note(
          `RoLR: ${Object.entries(round)
            .map(([name, ms]) => `${name} ${Math.round(ms)} ms`)
            .join(', ')}`,
        );
        rounds.push(round);
      }
      const median = (key: keyof (typeof rounds)[number]): number =>
        percentile(
          rounds.map((round) => round[key]),
          0.5,
        );
      return [
        figure('RoLR, declaration to 100,000 MIRNs moved, ms', median('moved'), median('bare'), {
          atMost: 5,
        }),
        figure('RoLR, declaration to files issued, ms', median('whole'), median('bare')),
      ];
    } finally {
      await client.end();
    }
  });
}

/** From the declaration over HTTP until polling finds the move over, and then the event complete. */
async function timeEvent(sandbox: Sandbox, failed: string): Promise<{ moved: number; whole: number }> {
  const start = performance.now();
  const { caseId } = await sandbox.call<Receipt>('operator', 'POST', '/v1/au/sa/rolr', 201, {
    failed,
    transferDay: TRANSFER_DAY,
  });
  async function until(done: (event: RolrView) => boolean): Promise<number> {
    for (;;) {
      const event = await sandbox.call<RolrView>('operator', 'GET', `/v1/au/sa/rolr/${caseId}`, 200);
      if (done(event) && event.moved !== MIRNS) throw new Error(`${event.moved} MIRNs moved, not ${MIRNS}.`);
      if (done(event)) return performance.now() - start;
      await sleep(50);
    }
  }
  return {
    moved: await until(({ stage }) => stage === 'issuing' || stage === 'completed'),
    whole: await until(({ stage }) => stage === 'completed'),
  };
}

/** One statement that adds as many history rows to an empty table with the register's columns and indexes. */
async function timeBareInsert(client: pg.Client, retailer: string): Promise<number> {
  await client.query('create table bench_entries (like au_entries including all)');
  const start = performance.now();
  const { rowCount } = await client.query(
    'insert into bench_entries select * from au_entries where retailer = $1',
    [retailer],
  );
  const ms = performance.now() - start;
  await client.query('drop table bench_entries');
  if (rowCount !== MIRNS) throw new Error(`The baseline inserted ${rowCount} rows, not ${MIRNS}.`);
  return ms;
}
