import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, inject, onTestFinished } from 'vitest';
import { sendMail } from '../../../../db/core/mailbox/mail.ts';
import { startSftp } from '../../../../server/core/sftp/server.ts';
import { AU_REFERENCE, TUESDAY } from '../../../support/australia.ts';
import { openMarket } from '../../../support/market.ts';
import { newKey, openSsh, sftpOf, signIn } from '../../../support/sftp.ts';

/** Opens a market and its SFTP server, with keys for RETA and RETB. They close with the file, unless told when. */
export async function openGateway(closeWhen = afterAll) {
  const dir = mkdtempSync(join(inject('scratch'), 'sftp-'));
  const keys = { RETA: newKey(dir, 'a'), RETB: newKey(dir, 'b') };
  const gateways = [{ region: 'sa', participant: 'RETA', gboId: 'RETASA' }];
  const market = await openMarket({ at: TUESDAY, reference: { ...AU_REFERENCE, gateways } });
  const server = await startSftp(market.engine, { host: '127.0.0.1', port: 0 });
  closeWhen(async () => {
    await server.close();
    await market.close();
  });

  const addKey = (holder, { publicKey }) => market.operator.post('/v1/sftp/keys', { holder, publicKey });
  const stock = (user, commands, flags, key = keys[user]) =>
    openSsh({ dir, port: server.port, user, key }, commands, flags);
  const received = async (name) =>
    (await market.operator.all('/v1/files')).filter((file) => file.name === name);
  const contentOf = async (code, name) =>
    market.as(code).read(`/v1/files/${(await received(name))[0].id}/content`);

  async function session(code, { port } = server, { privateKey } = keys[code]) {
    const client = await signIn(port, code, { privateKey });
    onTestFinished(() => client.end());
    return sftpOf(client);
  }

  async function anotherServer(limits) {
    const another = await startSftp(market.engine, { host: '127.0.0.1', port: 0, limits });
    onTestFinished(another.close);
    return another;
  }

  function post(recipient, type, name, body) {
    const sentAt = new Date(TUESDAY);
    return sendMail(market.engine.db, [
      { recipient, type, name, timeNamed: false, sentAt, messageId: null, ...body },
    ]);
  }

  for (const [holder, key] of Object.entries(keys)) await addKey(holder, key);
  return { dir, keys, market, server, addKey, stock, received, contentOf, session, anotherServer, post };
}
