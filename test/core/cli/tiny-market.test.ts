import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unzipSync } from 'fflate';
import { expect, inject, test } from 'vitest';
import { visit } from '../../support/browser.ts';
import { linepack, start } from '../../support/cli.ts';
import { faultsOf } from '../../support/http.ts';
import { newDatabase, newFolder } from '../../support/servers.ts';

const PROGRAM = ['--import', 'tsx', fileURLToPath(new URL('../../tiny-market/linepack.ts', import.meta.url))];
const DAY = '2027-07-09';

const REFERENCE = {
  participants: [
    ...['SHPA', 'SHPB', 'SHPC'].map((code) => ({ code, name: `Shipper ${code}`, roles: ['shipper'] })),
    { code: 'PIPE', name: 'Pipeline', roles: ['tso'] },
  ],
  capacities: [{ from: '2027-01-01', quantity: 100 }],
};

async function startTiny() {
  const dir = await newFolder();
  await writeFile(join(dir, 'market.json'), JSON.stringify(REFERENCE));
  const flags = ['--sandbox', '--markets', 'tiny', '--market', join(dir, 'market.json')];
  const env = { DATABASE_URL: await newDatabase(), TEMPORAL_ADDRESS: inject('temporalAddress') };
  // A Monday.
  return start(dir, [...flags, '--clock', '2027-07-05T09:00:00+08:00'], env, PROGRAM);
}

test('a market from outside the source gets routes, timers, a run, a report and pages', async () => {
  const { as, operator, moveClock, url, tokens } = await startTiny();
  const nominate = (shipper, quantity) =>
    as(shipper).upload('nominations.csv', `Gas Day,Pipeline,Nominated GJ\n09/07/2027,PIPE,${quantity}\n`);
  const confirm = (shipper, sender = 'PIPE') =>
    as(sender).post('/v1/tiny/confirmations', { gasDay: DAY, shipper });
  expect((await operator.read('/v1/markets')).items).toMatchObject([{ id: 'tiny', name: 'Tiny pipeline' }]);

  // Its file opens cases, which only their parties see.
  expect((await nominate('SHPA', 'lots')).errors).toMatchObject([{ line: 2, field: 'quantity' }]);
  for (const [shipper, quantity] of [
    ['SHPA', 80],
    ['SHPB', 40],
    ['SHPC', 500],
  ])
    expect((await nominate(shipper, quantity)).errors).toEqual([]);
  const [unanswered, ...others] = await as('SHPC').all('/v1/cases');
  expect([unanswered, others]).toMatchObject([{ kind: 'tiny-nomination', market: 'tiny', subject: DAY }, []]);

  // Its route takes the answer, from the pipeline alone.
  expect((await confirm('SHPA', 'SHPB')).status).toBe(403);
  expect([(await confirm('SHPA')).status, (await confirm('SHPB')).status]).toEqual([201, 201]);
  expect(faultsOf((await confirm('SHPA')).body)).toEqual(['T01 shipper']);

  // Its timer runs to the end of Tuesday in Perth.
  const breached = async () => (await operator.all('/v1/cases?view=breached')).map(({ id }) => id);
  await moveClock('2027-07-06T23:30:00+08:00');
  expect(await breached()).toEqual([]);
  await moveClock('2027-07-07T00:30:00+08:00');
  const timeline = async () =>
    (await operator.read(`/v1/cases/${unanswered.id}`)).timeline.map(({ type }) => type);
  await expect.poll(timeline).toEqual(['nominate', 'breach']);
  expect(await breached()).toEqual([unanswered.id]);

  // Its run shares 100 GJ as 80 to 40, which is 66.7 and 33.3.
  const { body: run } = await operator.post('/v1/runs', { kind: 'tiny-schedule', period: DAY });
  await expect
    .poll(() => operator.all('/v1/runs?kind=tiny-schedule'))
    .toMatchObject([{ id: run.id, period: DAY, status: 'published' }]);
  const rowsSent = async (shipper) => (await as(shipper).mail('SCHED')).flatMap(({ rows }) => rows.slice(1));
  expect(await Promise.all(['SHPA', 'SHPB', 'SHPC'].map(rowsSent))).toEqual([['SHPA,67'], ['SHPB,33'], []]);
  expect((await as('SHPA').read('/v1/reports')).items).toMatchObject([{ code: 'SCHED' }]);

  // The run is reproduced from its export, with no server.
  const [exported, out] = [await newFolder(), await newFolder()];
  const zip = await fetch(`${url}/v1/runs/${run.id}/inputs`, {
    headers: { authorization: `Bearer ${tokens.operator}` },
  });
  for (const [name, bytes] of Object.entries(unzipSync(await zip.bytes())))
    await writeFile(join(exported, name), bytes);
  const offline = await linepack(['calculate', 'tiny-schedule', exported, '--out', out], {}, PROGRAM);
  expect(offline).toMatchObject({ code: 0 });
  expect(await readFile(join(out, `SCHED_SHPA_${DAY}.csv`), 'utf8')).toBe(
    'Shipper,Scheduled GJ\r\nSHPA,67\r\n',
  );

  // The console's own pages show the case and the run.
  const page = await visit({ url }, { as: 'Operator', path: `/cases/${unanswered.id}` });
  await page.shows('SHPC nominated 500 GJ');
  expect(await page.findings()).toEqual([]);
  await page.goto(`/runs/${run.id}?tab=reports`);
  await page.shows('Scheduled quantity');
  expect(await page.findings()).toEqual([]);
});
