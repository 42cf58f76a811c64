import { afterEach, expect, test } from 'vitest';
import { API, allocating, EARLY_AUGUST, gas030, gas040, SMALL_MARKET } from '../../../support/allocation.ts';
import { keepHistory } from '../../../support/histories.ts';
import { openMarket } from '../../../support/market.ts';
import { query } from '../../../support/servers.ts';

let market;
let agent;
afterEach(() => market.close());

async function open(options) {
  market = await openMarket({ reference: SMALL_MARKET, ...options });
  agent = allocating(market);
}

const jobs = async () =>
  (await query(market.databaseUrl, 'select period, task, status from runs order by id')).map((job) =>
    Object.values(job).join(' '),
  );
const historyOf = (kind, subject) =>
  market.temporal.workflow.getHandle(`${kind}-${subject}-${market.store.id}`).fetchHistory();

test('the Schedule opens a month’s cycle once it has ended, and queues its reports', async () => {
  // Time passes here with no move of the sandbox clock, so nothing but the Schedule looks at the timetable.
  let passed = 0;
  await open({ at: '2025-07-30T09:00:00+12:00', clock: () => Date.now() + passed });
  const schedule = market.temporal.schedule.getHandle(`nz-allocation-timetable-market-${market.store.id}`);
  await expect
    .poll(() =>
      schedule.describe().then(
        ({ spec }) => spec.intervals,
        () => null,
      ),
    )
    .toMatchObject([{ every: 3_600_000 }]);
  await expect.poll(() => query(market.databaseUrl, 'select from wakeups')).toEqual([]);
  expect(await market.operator.all('/v1/cases')).toEqual([]);

  passed = 2 * 24 * 3_600_000;
  await schedule.trigger();
  await expect
    .poll(async () => (await market.operator.all('/v1/cases')).map(({ id, stage }) => [id, stage]))
    .toEqual([['AL-2025-07', 'initial']]);
  await expect.poll(jobs).toEqual(['2025-06 GAR100 published']);
});

test('after downtime, missed runs and reports catch up in the order that they fell due', async () => {
  await open({ at: EARLY_AUGUST });
  await agent.sendJuly();
  await market.stopWorker();
  await query(market.databaseUrl, 'update store set clock_offset_ms = $1', [
    Date.parse('2025-11-18T09:00:00+13:00') - Date.now(),
  ]);
  await market.startWorker();
  await market.moveClock('2025-11-18T10:00:00+13:00');

  const month = (period) =>
    ['GAR050', 'initial', 'GAR080', 'GAR100'].map((task) => `${period} ${task} published`);
  await expect
    .poll(jobs)
    .toEqual([
      ...['2025-07', '2025-08', '2025-09'].flatMap(month),
      ...month('2025-10').slice(0, 2),
      '2025-07 interim published',
    ]);
  // Nobody sent anything after July, so each month was estimated from the one before.
  expect(await agent.report('RETA', 'code=GAR020&period=2025-10')).toEqual([expect.stringMatching(/,E$/)]);
  await expect
    .poll(() => agent.statuses('initialSubmission', '2025-09'))
    .toEqual({ RETA: 'breached', RETB: 'breached', TSOA: 'breached' });
  await keepHistory('nz-allocation-cycle-caught-up', await historyOf('nz-allocation', '2025-07'));
  await keepHistory('nz-allocation-timetable', await historyOf('nz-allocation-timetable', 'market'));
});

test('a stage triggered early is run again at its time only if it missed a submission', async () => {
  await open({ at: EARLY_AUGUST });
  await agent.sendJuly();
  await agent.run();
  await keepHistory('nz-allocation-queue', await historyOf('nz-allocation-queue', 'market'));
  await agent.send('RETB', gas040('RETB', 100));
  await market.moveClock('2025-08-07T12:01:00+12:00');
  await expect.poll(agent.runs).toEqual(['2025-07 initial published', '2025-07 initial published']);

  await agent.run({ stage: 'interim' });
  await market.moveClock('2025-11-17T08:01:00+13:00');
  await expect.poll(jobs).toContain('2025-10 initial published');
  expect(await agent.runs('stage=interim')).toEqual(['2025-07 interim published']);
});

test('in July the annual factors are determined from the year to February, published, and used from October', async () => {
  await open({ at: '2025-06-20T09:00:00+12:00' });
  await agent.send('TSOA', gas030(10, '01/2025'));
  await agent.send('RETA', gas040('RETA', 100, '01/2025'));
  await agent.send('RETB', gas040('RETB', 200, '01/2025'));
  await agent.run({ period: '2025-01' });
  await market.moveClock('2025-07-01T07:00:01+12:00');
  await expect.poll(jobs).toContain('2025-06 GAR090 published');
  // 310 / 300
  expect(await agent.report('META', 'code=GAR090')).toEqual([
    'DET,01/10/2025,30/09/2026,TST00100,NETA,1.0333,,N,0.0000,0',
  ]);
  expect((await market.operator.read('/v1/market')).annualFactors[1]).toMatchObject({
    from: '2025-10-01',
    aufg: '1.0333',
  });

  await agent.send('RETB', gas040('RETB', 148, '01/2025'));
  await agent.run({ period: '2025-01', stage: 'special' });
  await agent.ended(
    (await market.operator.post(`${API}/reports`, { code: 'GAR090', period: '2025-06', rerun: 'Rule 46A' }))
      .body.id,
  );
  // 310 / 248, and January's MUFG is now outside the band.
  expect(await agent.report('META', 'code=GAR090')).toEqual([
    'DET,01/10/2025,30/09/2026,TST00100,NETA,1.2500,C,N,0.0000,1',
  ]);
});

test('an early run is made again after a contract notice, and a late initial submission does not meet the interim', async () => {
  await open({ at: EARLY_AUGUST });
  await agent.send('TSOA', gas030(10));
  await agent.send('RETA', gas040('RETA', 100));
  await agent.run();
  const contract = { id: 'G1', retailer: 'RETA', tso: 'TSOA', level: 'gasGate', gasGates: ['TST00100'] };
  await market.as('RETA').post(`${API}/gas020`, { contracts: [contract] });
  await market.moveClock('2025-08-07T13:00:00+12:00');
  await expect.poll(agent.runs).toEqual(['2025-07 initial published', '2025-07 initial published']);
  expect((await agent.report('RETA', 'code=GAR010'))[0]).toContain(',G1,');

  await agent.send('RETB', gas040('RETB', 300));
  expect(await agent.statuses('interimSubmission')).toMatchObject({ RETB: 'running' });
  await agent.send('RETB', gas040('RETB', 301));
  expect(await agent.statuses('interimSubmission')).toMatchObject({ RETB: 'met' });
});
