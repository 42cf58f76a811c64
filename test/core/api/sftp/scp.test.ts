import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scp } from '../../../support/sftp.ts';
import { gntRow, switchFile } from '../../../support/switching.ts';
import { openGateway } from './gateway.ts';

const { dir, keys, market, server, received, contentOf, session, anotherServer, post } = await openGateway();
const client = { dir, port: server.port, user: 'RETB', key: keys.RETB };

test.each([
  ['plain.csv', []],
  ['timed.csv', ['-p']],
])('scp sends %s and exits 0', async (name, flags) => {
  const [{ icp }] = await market.newIcps(1);
  const text = switchFile('GNT', 'RETB', [gntRow(icp, name)]);
  writeFileSync(join(dir, name), text);
  expect(await scp(client, ...flags, name, ':toreg/')).toMatchObject({ code: 0 });
  expect(await contentOf('RETB', name)).toBe(text);
});

test('scp fetches mail and exits 0', async () => {
  await post('RETB', 'RSACK', 'notice.txt', { content: 'Māori' });
  expect(await scp(client, ':fromreg/notice.txt', 'fetched')).toMatchObject({ code: 0 });
  expect(readFileSync(join(dir, 'fetched'), 'utf8')).toBe('Māori');
});

test('scp exits 1 for a file that is not there', async () => {
  expect(await scp(client, ':fromreg/absent.txt', 'absent')).toMatchObject({ code: 1 });
  expect(existsSync(join(dir, 'absent'))).toBe(false);
});

test('scp exits 1 for a folder that takes no uploads', async () => {
  writeFileSync(join(dir, 'astray.csv'), 'HDR');
  expect(await scp(client, 'astray.csv', ':fromreg/')).toMatchObject({ code: 1 });
  expect(await received('astray.csv')).toEqual([]);
});

test('scp fails when the server stops in the middle, and nothing is received', async () => {
  const another = await anotherServer();
  writeFileSync(join(dir, 'cut.csv'), randomBytes(1_000_000).toString('hex'));
  const watcher = await session('RETB');
  const copying = scp({ ...client, port: another.port }, '-l', '800', 'cut.csv', ':toreg/');
  await expect.poll(() => watcher.names('toreg')).toContain('cut.csv');
  await another.close();
  expect((await copying).code).not.toBe(0);
  expect(await received('cut.csv')).toEqual([]);
});
