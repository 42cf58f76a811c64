import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../../../cli/core/runtime/serve.ts';
import { sftpOf, signIn } from '../../../support/sftp.ts';
import { openGateway } from './gateway.ts';

const { dir, keys, market, server, session, anotherServer, post } = await openGateway();

test('sessions, channels, handles and open uploads', async () => {
  const small = await anotherServer({ sessionsPerParticipant: 1, channels: 1, handles: 2, openUploads: 1 });
  const sftp = await session('RETA', small);
  await expect(session('RETA', small)).rejects.toThrow();
  await session('RETB', small);
  await expect(sftpOf(sftp.client)).rejects.toThrow(/open failure/);
  const handle = await sftp.open('toreg/one.tmp', 'w');
  await expect(sftp.open('toreg/two.tmp', 'w')).rejects.toThrow(/^644/);
  await post('RETA', 'RSREPORT', 'held.txt', { content: 'x' });
  await sftp.open('fromreg/held.txt', 'r');
  await expect(sftp.open('fromreg/held.txt', 'r')).rejects.toThrow(/^644/);
  await sftp.close(handle).catch(() => {});
  await sftp.open('fromreg/held.txt', 'r');
});

test('an idle session, and a connection that never signs in, are closed', async () => {
  // Both servers start first, or the idle session could close before anything listens for that.
  const [forIdle, forSilent] = [await anotherServer({ idleMs: 100 }), await anotherServer({ signInMs: 100 })];
  const idle = await signIn(forIdle.port, 'RETA', keys.RETA);
  const silent = connect(forSilent.port, '127.0.0.1').resume();
  await expect(Promise.all([once(idle, 'close'), once(silent, 'close')])).resolves.toHaveLength(2);
});

test('too many wrong keys end a connection, and then keep its address out', async () => {
  const strict = await anotherServer({ attemptsPerConnection: 2, failuresPerAddress: 1 });
  const offering = (...codes) => ({
    authHandler: codes.map((code) => ({ type: 'publickey', username: 'RETA', key: keys[code].privateKey })),
  });
  (await signIn(strict.port, 'RETA', offering('RETB', 'RETA'))).end();
  await expect(signIn(strict.port, 'RETA', offering('RETB', 'RETB', 'RETA'))).rejects.toThrow();
  await expect(session('RETA', strict)).rejects.toThrow();
});

test('every server of a store has its host key, unless it is given another', async () => {
  const undos = [];
  onTestFinished(async () => {
    for (const undo of undos) await undo();
  });
  const options = { host: '127.0.0.1', port: 0, dataDir: dir, sftpPort: 0 };
  const start = (more) =>
    serve(
      { engine: market.engine, markets: market.engine.markets },
      { ...options, ...more },
      { defer: (undo) => undos.unshift(undo) },
    );
  expect((await start()).sftp.fingerprint).toBe(server.fingerprint);
  expect((await start({ sftpHostKey: keys.RETA.path })).sftp.fingerprint).toBe(keys.RETA.fingerprint);
  await expect(start({ sftpPort: server.port })).rejects.toThrow('Choose another with --sftp-port');
});
