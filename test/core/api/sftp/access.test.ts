import { join } from 'node:path';
import { promisify } from 'node:util';
import { zipSync } from 'fflate';
import ssh2 from 'ssh2';
import { expect, test } from 'vitest';
import { actAs, addSftpKey, listSftpKeys, revokeSftpKey } from '../../../../client/index.ts';
import { faultsOf } from '../../../support/http.ts';
import { newKey, signIn } from '../../../support/sftp.ts';
import { openGateway } from './gateway.ts';

const [NO_SUCH_FILE, DENIED, UNSUPPORTED] = [2, 3, 8];
const { dir, keys, market, server, addKey, received, session, post } = await openGateway();

test('a participant reaches only its own folders', async () => {
  await post('RETA', 'RSREPORT', 'private.txt', { content: 'for RETA' });
  const [own, other] = [await session('RETA'), await session('RETB')];
  await own.writeFile('toreg/private.part', 'from RETA');
  expect(String(await own.readFile('/RETA/toreg/../fromreg/private.txt'))).toBe('for RETA');

  expect(await other.realpath('../../..')).toBe('/');
  expect(await other.names('../..')).toEqual(['RETB']);
  expect(await other.names('.')).toEqual(['toreg', 'fromreg', 'GIEPout', 'GIEPin', 'WA', 'SA']);
  const paths = [
    '/RETA/fromreg/private.txt',
    '../RETA/fromreg/private.txt',
    'fromreg/private.txt',
    keys.RETA.path,
    `../../..${keys.RETA.path}`,
  ];
  for (const path of paths) {
    for (const request of [other.readFile, other.stat, other.unlink])
      await expect(request(path), path).rejects.toMatchObject({ code: NO_SUCH_FILE });
  }
  for (const request of [
    () => other.writeFile('/RETA/toreg/x.csv', 'x'),
    () => other.writeFile('SA/RETASA/in/x.TMP', 'x'),
    () => other.writeFile(join(dir, 'x.csv'), 'x'),
    () => other.rename('toreg/private.part', 'toreg/private.csv'),
    () => own.rename('toreg/private.part', '../RETB/toreg/private.csv'),
  ])
    await expect(request()).rejects.toMatchObject({ code: NO_SUCH_FILE });
  for (const request of [
    () => other.symlink('/RETA/fromreg', 'toreg/link'),
    () => other.mkdir('toreg/more'),
    () => other.writeFile('fromreg/x.txt', 'x'),
    () => own.rename('fromreg/private.txt', 'toreg/private.txt'),
  ])
    await expect(request()).rejects.toMatchObject({ code: DENIED });
  await expect(other.readlink('toreg')).rejects.toMatchObject({ code: UNSUPPORTED });
});

test('there is no shell, command or forwarding', async () => {
  const client = await signIn(server.port, 'RETA', keys.RETA);
  const ask = (method, ...args) => promisify(client[method]).call(client, ...args);
  await expect(ask('forwardOut', '127.0.0.1', 0, '127.0.0.1', server.port)).rejects.toThrow(/open failure/);
  await expect(ask('forwardIn', '127.0.0.1', 0)).rejects.toThrow(/Unable to bind/);
  await expect(ask('exec', 'true')).rejects.toThrow(/Unable to exec/);
  await expect(ask('shell', false)).rejects.toThrow(/Unable to open shell/);
  client.end();
});

test('another’s key, a password and a public key without its private half are refused', async () => {
  const mismatched = ssh2.utils.parseKey(keys.RETB.privateKey);
  mismatched.getPublicSSH = () => ssh2.utils.parseKey(keys.RETA.publicKey).getPublicSSH();
  const authHandler = [{ type: 'publickey', username: 'RETA', key: mismatched }];
  for (const credentials of [keys.RETB, { password: market.tokens.RETA }, { authHandler }])
    await expect(signIn(server.port, 'RETA', credentials)).rejects.toThrow(/authentication methods failed/);
});

test('a revoked key stops at once, in the middle of an upload, and both changes are audited', async () => {
  const key = newKey(dir, 'revoked');
  const request = { holder: 'NETA', publicKey: key.publicKey };
  expect((await market.as('NETA').post('/v1/sftp/keys', request)).status).toBe(403);
  const { id } = (await addKey('NETA', key)).body;
  expect(faultsOf((await addKey('NETA', key)).body)).toEqual(['643 publicKey']);
  const sftp = await session('NETA', server, key);
  const handle = await sftp.open('toreg/revoked.csv', 'w');
  await sftp.write(handle, 0, 'whole');

  expect((await market.operator.call('DELETE', `/v1/sftp/keys/${id}`)).status).toBe(200);
  await expect(sftp.close(handle)).rejects.toThrow();
  await expect(session('NETA', server, key)).rejects.toThrow(/authentication methods failed/);
  expect(await received('revoked.csv')).toEqual([]);
  const { items } = await market.operator.read('/v1/companies/NETA/audit');
  expect(items.slice(0, 2).map(({ action }) => action)).toEqual([
    `Revoked SFTP key ${id}`,
    `Added SFTP key ${id}, ${key.fingerprint}`,
  ]);
});

test('a supervisor manages only its own company’s keys', async () => {
  const user = { company: 'META', logon: 'chief', name: 'A desk', rights: ['supervisor'] };
  const supervisor = { ...(await actAs(market.engine, 'META')), user };
  const { publicKey } = keys.RETA;
  const own = await addSftpKey(supervisor, { holder: 'META', publicKey });
  expect(await listSftpKeys(supervisor)).toEqual([own]);
  await expect(addSftpKey(supervisor, { holder: 'RETB', publicKey })).rejects.toThrow('another company');
  const [another] = (await market.operator.read('/v1/sftp/keys')).items;
  await expect(revokeSftpKey(supervisor, Number(another.id))).rejects.toMatchObject({ reason: 'notFound' });
});

test.each(['notes.csv', 'notes.zip'])(
  'only its sender reads %s, which no process recognised',
  async (name) => {
    const text = Buffer.from('HDR,DIALYSIS,Customer 12\r\n');
    const isZip = name.endsWith('.zip');
    const { id, errors } = await market
      .as('RETA')
      .upload(name, isZip ? zipSync({ 'notes.csv': text }, { level: 0 }) : text);
    expect(JSON.stringify(errors).includes('DIALYSIS')).toBe(!isZip);
    expect(await market.as('RETA').read(`/v1/files/${id}/content`)).toContain('DIALYSIS');
    for (const overseer of [market.operator, market.as('GICX')]) {
      expect((await overseer.get(`/v1/files/${id}/content`)).status).toBe(403);
      const view = await overseer.read(`/v1/files/${id}`);
      expect(faultsOf(view)).toEqual(faultsOf({ errors }));
      expect(JSON.stringify(view)).not.toContain('DIALYSIS');
    }
  },
);
