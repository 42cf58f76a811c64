import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { insertDocument } from '../../../../db/core/mailbox/documents.ts';
import { fingerprintIn, newKey } from '../../../support/sftp.ts';
import { gntRow, switchFile } from '../../../support/switching.ts';
import { openGateway } from './gateway.ts';

const { dir, market, server, addKey, stock, received, contentOf, session, post } = await openGateway();

test('uploads a GNT file and fetches its acknowledgement; a repeat changes nothing', async () => {
  const [{ icp }] = await market.newIcps(1);
  writeFileSync(join(dir, 'gnt.csv'), switchFile('GNT', 'RETB', [gntRow(icp, 'by sftp')]));
  expect(await stock('RETB', ['put -p gnt.csv toreg/'])).toMatchObject({ code: 0 });
  await market.as('RETB').finishedFile((await received('gnt.csv'))[0].id);

  const fetched = await stock('RETB', [
    'put gnt.csv toreg/',
    'get fromreg/ACK* ack.txt',
    'rm fromreg/ACK*',
    'ls -l',
  ]);
  expect(fetched).toMatchObject({ code: 0, output: expect.stringMatching(/drwx.* fromreg/) });
  const rows = readFileSync(join(dir, 'ack.txt'), 'utf8').trimEnd().split('\r\n');
  const cells = rows[1].split(',');
  expect([cells[5], cells[8], cells[10]]).toEqual([icp, '000', 'by sftp']);
  expect(await received('gnt.csv')).toHaveLength(1);
  expect(await (await session('RETB')).names('fromreg')).toEqual([]);
  expect((await market.as('RETB').mail('RSACK')).map((item) => item.rows)).toEqual([rows]);
  expect(fingerprintIn(join(dir, 'known_hosts'))).toBe(server.fingerprint);
});

// As RETA, since the test above expects RETB to have no other acknowledgement.
test.each(['cut.csv', 'cut.tmp'])(
  'interrupted, it closes %s, which is not processed until it is resumed',
  async (name) => {
    const text = randomBytes(150_001).toString('hex');
    const final = `${name}.csv`;
    writeFileSync(join(dir, name), text);
    const rename = `rename toreg/${name} toreg/${final}`;
    const watcher = await session('RETA');
    const putting = stock('RETA', [`put ${name} toreg/`, rename], ['-l', '800', '-B', '8192']);
    await expect.poll(() => watcher.names('toreg')).toContain(name);
    putting.child.kill('SIGINT');
    expect(await putting).toMatchObject({ code: 1, output: expect.stringContaining('close') });
    expect((await watcher.stat(`toreg/${name}`)).size).toBeLessThan(text.length);
    await expect(watcher.rename(`toreg/${name}`, `toreg/${final}`)).rejects.toThrow(/^648/);
    expect([...(await received(name)), ...(await received(final))]).toEqual([]);

    const isTemporary = name.endsWith('.tmp');
    expect(await stock('RETA', [`reput ${name} toreg/`, isTemporary ? rename : ''])).toMatchObject({
      code: 0,
    });
    expect(await contentOf('RETA', isTemporary ? final : name)).toBe(text);
  },
);

test('fetches a stored document whole, and mail of one name twice over', async () => {
  const bytes = randomBytes(700_000);
  await post('RETB', 'GIEP', 'big.bin', {
    documentId: await insertDocument(market.engine.db, gzipSync(bytes)),
  });
  await post('RETB', 'GIEPACK', 'big.bin', { content: 'Māori' });
  expect(await stock('RETB', ['get GIEPin/big.bin', 'get GIEPin/big.bin.* second'])).toMatchObject({
    code: 0,
  });
  expect(readFileSync(join(dir, 'big.bin')).equals(bytes)).toBe(true);
  expect(readFileSync(join(dir, 'second'), 'utf8')).toBe('Māori');
});

test('sends a GIEP file, and each download of it is audited, but no listing', async () => {
  const name = 'RETB_G_RETA_PHOTO_202703_20270302_1.JPG';
  const bytes = randomBytes(1001);
  writeFileSync(join(dir, name), bytes);
  const downloads = async () =>
    (await market.as('RETA').all('/v1/nz/audit?action=download')).map(({ details }) => details.name);
  expect(await stock('RETB', [`put ${name} GIEPout/`])).toMatchObject({ code: 0 });
  const recipient = await session('RETA');
  await expect.poll(() => recipient.names('GIEPin')).toEqual([name]);
  expect(await downloads()).toEqual([]);

  expect(await stock('RETA', [`get GIEPin/${name} photo`])).toMatchObject({ code: 0 });
  expect(readFileSync(join(dir, 'photo')).equals(bytes)).toBe(true);
  expect(await downloads()).toEqual([name]);
  for (const { id } of await market.as('RETA').all('/v1/mailbox'))
    await market.as('RETA').get(`/v1/mailbox/${id}`);
  expect(await downloads()).toEqual([name, name]);
});

test.each([
  ['rsa', '2048'],
  ['ecdsa', '256'],
])('signs in with an %s key once it is added, under a name in lower case', async (type, bits) => {
  const key = newKey(dir, type, ['-t', type, '-b', bits]);
  expect((await stock('retc', ['pwd'], [], key)).output).toContain('Permission denied (publickey)');
  expect((await addKey('RETC', key)).body.fingerprint).toBe(key.fingerprint);
  expect((await stock('retc', ['pwd'], [], key)).output).toContain('directory: /RETC');
});
