import { chown, copyFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { startPostgres } from '../../../cli/core/embedded/postgres.ts';
import { temporalSettings } from '../../../cli/core/runtime/temporal-settings.ts';
import { temporalClient } from '../../../client/index.ts';
import { openDatabase } from '../../../db/core/connection.ts';
import { serverFacts } from '../../../db/core/health.ts';
import { start } from '../../support/cli.ts';
import { MONDAY, REFERENCE } from '../../support/market.ts';
import { newFolder, query } from '../../support/servers.ts';
import { newSite } from '../../support/switching.ts';
import { certificate, guardedTemporal } from '../../support/tls.ts';

let dir, postgres, edge, env, stranger, secureUrl;

beforeAll(async () => {
  dir = await newFolder();
  const [server, client] = [certificate(dir, 'localhost'), certificate(dir, 'linepack')];
  stranger = certificate(dir, 'stranger');
  edge = await guardedTemporal(inject('temporalAddress'), { server, client, apiKey: 'the-key' });

  postgres = await startPostgres(dir, { settings: { fsync: 'off' } });
  const { uid, gid } = await stat(join(dir, 'postgres'));
  for (const [from, name] of [
    [server.certPath, 'server.crt'],
    [server.keyPath, 'server.key'],
  ]) {
    await copyFile(from, join(dir, 'postgres', name));
    await chown(join(dir, 'postgres', name), uid, gid);
  }
  await query(postgres.url, 'alter system set ssl = on');
  await query(postgres.url, 'select pg_reload_conf()');
  secureUrl = (trusted) =>
    `${postgres.url.replace('127.0.0.1', 'localhost')}?sslmode=verify-full&sslrootcert=${trusted.certPath}`;

  env = {
    DATABASE_URL: secureUrl(server),
    TEMPORAL_ADDRESS: edge.address,
    TEMPORAL_API_KEY: 'the-key',
    TEMPORAL_TLS_SERVER_NAME: 'localhost',
    TEMPORAL_TLS_SERVER_CA_CERT_PATH: server.certPath,
    TEMPORAL_TLS_CLIENT_CERT_PATH: client.certPath,
    TEMPORAL_TLS_CLIENT_KEY_PATH: client.keyPath,
  };
});
afterAll(async () => {
  edge.close();
  await postgres.stop();
});

test('a switch runs over TLS to both servers, with a client certificate and an API key for Temporal', async () => {
  await writeFile(join(dir, 'market.json'), JSON.stringify(REFERENCE));
  const flags = ['--sandbox', '--market', join(dir, 'market.json'), '--clock', MONDAY];
  const linepack = await start(await newFolder(), flags, env);
  const site = await newSite(linepack);
  await site.offer('RETB', 'gnt');
  await expect.poll(async () => (await site.latest())?.stage).toBe('requested');
  const others = `select distinct ssl from pg_stat_ssl join pg_stat_activity using (pid)
    where backend_type = 'client backend' and pid <> pg_backend_pid()`;
  expect(await query(postgres.url, others)).toEqual([{ ssl: true }]);
  expect(await linepack.stop()).toBe(0);
});

test('a server whose certificate is not trusted is not used', async () => {
  const database = openDatabase(secureUrl(stranger), () => {});
  await expect(serverFacts(database.db)).rejects.toMatchObject({
    cause: { message: expect.stringContaining('certificate') },
  });
  await database.close();

  const settings = temporalSettings(edge.address, {
    ...env,
    TEMPORAL_TLS_SERVER_CA_CERT_PATH: stranger.certPath,
  });
  const { connection } = temporalClient(settings);
  await expect(
    connection.withDeadline(Date.now() + 500, () => connection.workflowService.getSystemInfo({})),
  ).rejects.toThrow();
  await connection.close();
});

test('TLS is on when anything needs it, and a setting that cannot work is named', () => {
  const tlsWith = (variables) => temporalSettings('temporal:7233', variables).tls;
  expect([{}, { TEMPORAL_API_KEY: 'k', TEMPORAL_TLS: 'false' }].map(tlsWith)).toEqual([false, false]);
  expect([{ TEMPORAL_TLS: 'TRUE' }, { TEMPORAL_API_KEY: 'k' }].map(tlsWith)).toEqual([{}, {}]);
  expect(() => tlsWith({ TEMPORAL_TLS: 'yes please' })).toThrow('true or false');
  expect(() => tlsWith({ TEMPORAL_TLS_CLIENT_KEY_PATH: stranger.keyPath })).toThrow('Set both');
  expect(() => tlsWith({ TEMPORAL_TLS_SERVER_CA_CERT_PATH: join(dir, 'none') })).toThrow(
    'Check TEMPORAL_TLS_SERVER_CA',
  );
});
