import { sql } from 'drizzle-orm';
import { bigint, integer, json, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { appending, insertAll, jointWriter, upserting, writer } from '../../../db/core/bulk.ts';
import { openDatabase } from '../../../db/core/connection.ts';
import { newDatabase } from '../../support/servers.ts';

const meters = pgTable('meters', {
  serial: text().primaryKey(),
  place: bigint({ mode: 'number' }).generatedAlwaysAsIdentity(),
  dialCount: integer().notNull().default(5),
  fittedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  owners: text().array(),
  facts: json(),
});
const reads = pgTable('reads', { serial: text(), index: integer() });

let database;
const stored = () => database.db.select().from(meters).orderBy(meters.place);

beforeAll(async () => {
  database = openDatabase(await newDatabase(), () => {});
  await database.pool.query(`
    create table meters (serial text primary key, place bigint generated always as identity,
      dial_count int not null, fitted_at timestamptz not null, owners text[], facts json);
    create table reads (serial text references meters, index int check (index >= 0))`);
});
beforeEach(() => database.pool.query('truncate meters, reads'));
afterAll(() => database.close());

test('rows are written in order, however many, with defaults for what is left out', async () => {
  const serials = Array.from({ length: 10_001 }, (_, at) => `M${(at * 7) % 10_001}`);
  await writer(appending(meters))(
    database.db,
    serials.map((serial) => ({ serial })),
  );
  const rows = await stored();
  expect(rows.map(({ serial }) => serial)).toEqual(serials);
  expect(rows[0]).toMatchObject({ dialCount: 5, fittedAt: expect.any(Date), owners: null, facts: null });
});

test('text, lists, times and the order of keys come back as they went', async () => {
  const meter = {
    serial: '\'); "Māori" \\u0000 😀\r\n',
    fittedAt: new Date('2027-03-01T01:02:03.456Z'),
    owners: ['a,b', '"', '{}', 'NULL', '\\'],
    facts: { zone: null, area: 1 },
  };
  await insertAll(database.db, meters, [meter, { serial: '😀'.slice(0, 1) }]);
  const [first, halved] = await stored();
  expect(first).toMatchObject(meter);
  expect(Object.keys(first.facts)).toEqual(['zone', 'area']);
  expect(halved.serial).toBe('\ufffd');
});

test('a row that is there already is refused, left alone, or changed in the columns named', async () => {
  await insertAll(database.db, meters, [{ serial: 'M1', dialCount: 4, owners: ['A'] }]);
  const again = [{ serial: 'M1', dialCount: 6, owners: ['B'] }];
  await expect(writer(appending(meters))(database.db, again)).rejects.toThrow();
  await insertAll(database.db, meters, again);
  expect(await stored()).toMatchObject([{ dialCount: 4, owners: ['A'] }]);
  await writer(upserting(meters, ['dialCount']))(database.db, again);
  expect(await stored()).toMatchObject([{ dialCount: 6, owners: ['A'] }]);
});

test('rows written jointly may refer to one another, and stand or fall together', async () => {
  const write = jointWriter({ meters: appending(meters), reads: appending(reads) });
  const withRead = (serial, index) =>
    write(database.db, { meters: [{ serial }], reads: [{ serial, index }] });
  await withRead('M1', 7);
  await expect(withRead('M2', -1)).rejects.toThrow();
  expect(await stored()).toMatchObject([{ serial: 'M1' }]);
  expect(await database.db.select().from(reads)).toEqual([{ serial: 'M1', index: 7 }]);
});

test('a connection that is lost just as a transaction begins is replaced, and does not use up the pool', async () => {
  const { db, pool } = database;
  pool.once('acquire', (client) => client.connection.stream.destroy());
  expect((await db.transaction((tx) => tx.execute(sql`select 1 as one`))).rows).toEqual([{ one: 1 }]);
  await expect.poll(() => pool.totalCount - pool.idleCount, { timeout: 5000 }).toBe(0);
});
