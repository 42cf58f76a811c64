import { createReadStream, readdirSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { startAfresh } from '../../../client/index.ts';
import { END_OF_TABLE } from '../../../db/core/backup/format.ts';
import { restore } from '../../../db/core/backup/restore.ts';
import { openDatabase } from '../../../db/core/connection.ts';
import { knownMigrations, migrate } from '../../../db/core/migrate.ts';
import { linepack } from '../../support/cli.ts';
import { openMarket } from '../../support/market.ts';
import { newDatabase, newFolder, query } from '../../support/servers.ts';
import { newSite } from '../../support/switching.ts';

const STORES = new URL('../../stores/', import.meta.url);

async function emptyDatabase() {
  const url = await newDatabase();
  const database = openDatabase(url, () => {});
  onTestFinished(database.close);
  return { url, ...database };
}

async function open(settings) {
  const market = await openMarket(settings);
  onTestFinished(market.close);
  return market;
}

test('a backup taken while the market runs opens whole in a new embedded store, and in another database', async () => {
  const market = await open();
  const site = await newSite(market);
  await site.send('RETB', 'gnt', { userReference: 'a\\.b\u2028Māori' });
  const folder = await newFolder();
  const [first, second, dataDir] = ['first.gz', 'second.gz', 'data'].map((name) => join(folder, name));
  expect(await linepack(['backup', first], { DATABASE_URL: market.databaseUrl })).toMatchObject({ code: 0 });
  expect((await stat(first)).mode & 0o777).toBe(0o600);

  const restored = await linepack(['restore', first, '--data-dir', dataDir]);
  expect(restored.stdout, restored.stderr).toContain('the 1 workflows of its open cases');
  expect(await linepack(['backup', second, '--data-dir', dataDir])).toMatchObject({ code: 0 });

  // The market has moved on since, and its Temporal remembers answering the next message id.
  await site.send('RETA', 'gan');
  const copy = await emptyDatabase();
  await restore(copy, createReadStream(second));
  const again = await open({ databaseUrl: copy.url });
  const { body } = await again.as('RETA').post('/v1/nz/switching/gnw', { icp: site.icp, reasonCode: 'CR' });
  expect(body).toMatchObject({ status: 'accepted', messageId: '2' });
  const [{ timeline, deadlines }] = await again.operator.all('/v1/cases');
  expect(timeline.map(({ type }) => type)).toEqual(['GNT', 'GNW']);
  expect(deadlines[0].dueDate).toBe('2027-03-03');
  expect(JSON.parse((await again.operator.read('/v1/messages/1')).raw).userReference).toBe(
    'a\\.b\u2028Māori',
  );
}, 120_000);

test.each(readdirSync(STORES).filter((name) => name.endsWith('.gz')))(
  'the store %s is migrated, and its cases read and go on as before',
  async (name) => {
    const database = await emptyDatabase();
    await restore(database, createReadStream(new URL(name, STORES)));
    await startAfresh(database);
    const market = await open({ databaseUrl: database.url });
    const expected = JSON.parse(await readFile(new URL(name.replace('.gz', '.json'), STORES), 'utf8'));
    const cases = await market.operator.all('/v1/cases?limit=1000');
    expect(cases.map(({ id }) => id)).toEqual(
      expect.arrayContaining(expected.map((each) => each.split(',')[0])),
    );
    // The sandbox's clock has run on, so only what was closed is sure to be the same.
    const lines = cases.map(({ id, stage, open, deadlines, timeline }) =>
      [id, stage, open, deadlines.map(({ status }) => status).join(' '), timeline.length].join(', '),
    );
    expect(lines).toEqual(expect.arrayContaining(expected.filter((each) => each.includes(', false,'))));

    const { subject: icp, parties } = cases.find(({ stage }) => stage === 'requested');
    const withdrawal = await market
      .as(parties.newRetailer)
      .post('/v1/nz/switching/gnw', { icp, reasonCode: 'CR' });
    expect(withdrawal.status).toBe(201);
  },
);

test('the runs and reports of the first release are among the shared runs, under their ids', async () => {
  const file = new URL('after-4-migrations.gz', STORES);
  const text = gunzipSync(await readFile(file)).toString();
  const start = text.indexOf('\n') + 1;
  const { tables } = JSON.parse(text.slice(0, start));
  function rowsOf(table) {
    const index = tables.findIndex(({ name }) => name === table);
    const lines = text.slice(start).split(END_OF_TABLE)[index].trimEnd().split('\n');
    const named = (cell, place) => [tables[index].columns[place], cell];
    return lines.map((line) => Object.fromEntries(line.split('\t').map(named)));
  }
  const database = await emptyDatabase();
  await restore(database, createReadStream(file));
  await startAfresh(database);
  const { operator, url } = await open({ databaseUrl: database.url, worker: false });

  const jobs = rowsOf('nz_allocation_jobs');
  const published = jobs.filter(({ task, status }) => status === 'published' && !task.startsWith('GAR'));
  expect(published.length).toBeGreaterThan(0);
  const runs = await operator.all('/v1/runs?kind=nz-allocation&status=published');
  expect(runs.map(({ id, kind, period, stage }) => [id, kind, period, stage].join()).sort()).toEqual(
    published.map(({ id, period, task }) => [id, 'nz-allocation', period, task].join()).sort(),
  );
  const [{ id }] = runs;
  const reports = await operator.all(`/v1/runs/${id}/reports`);
  const stored = rowsOf('nz_allocation_reports').filter(({ job_id }) => job_id === id);
  const line = (report) => [report.id, report.name, report.recipient].join();
  expect(reports.map(line).sort()).toEqual(stored.map(line).sort());
  const open070 = await fetch(url + reports.find(({ code }) => code === 'GAR070').path);
  expect(await open070.text()).toMatch(/^HDR,GAR070,/);

  // Its frozen inputs still give the figure that it published, and new runs go on from its ids.
  const [figure] = await operator.all(`/v1/runs/${id}/figures`);
  const { steps } = await operator.read(`/v1/runs/${id}/explain?figure=${encodeURIComponent(figure.name)}`);
  const days = steps.flatMap((step) => /^\d{4}-\d\d-\d\d: (\S+) GJ$/.exec(step)?.[1] ?? []);
  expect(days.reduce((total, gj) => total + Number(gj), 0)).toBeCloseTo(Number(figure.value), 4);
  const again = await operator.post('/v1/runs', {
    kind: 'nz-allocation',
    period: runs[0].period,
    rerun: 'Again',
  });
  expect(Number(again.body.id)).toBeGreaterThan(Math.max(...jobs.map((job) => Number(job.id))));
});

test('a damaged or later backup loads nothing, and a store is never overwritten', async () => {
  const whole = await readFile(new URL('after-3-migrations.gz', STORES));
  const later = gzipSync(gunzipSync(whole).toString().replace('"migrations":3', '"migrations":999'));
  const database = await emptyDatabase();
  const load = (bytes) => restore(database, Readable.from([bytes]));
  for (const damaged of [
    Buffer.from('text'),
    gzipSync('{}\n'),
    whole.subarray(0, whole.length / 2),
    whole.subarray(0, -4),
  ])
    await expect(load(damaged)).rejects.toThrow('not a whole Linepack backup');
  await expect(load(later)).rejects.toThrow('A later release');
  expect(await query(database.url, 'select from messages union all select from store')).toEqual([]);

  await load(whole);
  await expect(load(whole)).rejects.toThrow('not empty');
});

test('a backup that fails leaves no file', async () => {
  const folder = await newFolder();
  const { code, stderr } = await linepack(['backup', join(folder, 'store.gz')], {
    DATABASE_URL: await newDatabase(),
  });
  expect([code, stderr]).toEqual([1, 'The database holds no Linepack store.\n']);
  expect(readdirSync(folder)).toEqual([]);
});

test.each(['backup', 'restore'])('%s refuses a folder before it opens any store', async (command) => {
  const folder = await newFolder();
  const { code, stderr } = await linepack([command, folder, '--data-dir', join(folder, 'data')]);
  expect([code, stderr]).toEqual([1, `${folder} is a folder. Give the name of the backup’s file.\n`]);
  expect(readdirSync(folder)).toEqual([]);
});

test('migrations run by several at once are each applied once, and a later release’s database is refused', async () => {
  const database = await emptyDatabase();
  await Promise.all([migrate(database), migrate(database), migrate(database)]);
  expect(await query(database.url, 'select from drizzle.__drizzle_migrations')).toHaveLength(
    knownMigrations(),
  );
  await query(
    database.url,
    `insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 1e15)`,
  );
  await expect(migrate(database)).rejects.toThrow('A later release');
});
