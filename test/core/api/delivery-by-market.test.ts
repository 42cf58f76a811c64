import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { addMarket } from '../../../client/core/store-markets.ts';
import { actAs, startBackground } from '../../../client/index.ts';
import { startSftp } from '../../../server/core/sftp/server.ts';
import { openMarket } from '../../support/market.ts';
import { newKey, sftpOf, signIn } from '../../support/sftp.ts';

async function victoriaAlone() {
  const reference = { participants: [{ code: 'RETA', name: 'Retailer A', roles: ['retailer'] }] };
  const market = await openMarket({ markets: ['vic'], reference, worker: false });
  onTestFinished(() => market.close());
  const add = async (id) => addMarket(await actAs(market.engine, 'operator'), id);
  return { market, add };
}

test('a store has the plain SFTP folders, and they go on working when New Zealand renames them', async () => {
  const { market, add } = await victoriaAlone();
  const { publicKey, privateKey } = newKey(mkdtempSync(join(inject('scratch'), 'sftp-')), 'key');
  await market.operator.post('/v1/sftp/keys', { holder: 'RETA', publicKey });
  const server = await startSftp(market.engine, { host: '127.0.0.1', port: 0 });
  onTestFinished(server.close);
  const client = await signIn(server.port, 'RETA', { privateKey });
  onTestFinished(() => client.end());
  const sftp = await sftpOf(client);

  expect(await sftp.names('.')).toEqual(['in', 'out']);
  await expect(sftp.writeFile('toreg/notes.txt', 'Hello')).rejects.toThrow();
  await sftp.writeFile('in/notes.txt', 'Hello');
  await expect.poll(() => sftp.names('out')).toHaveLength(1);
  const answers = await sftp.names('out');

  await add('nz-gas');
  expect(await sftp.names('.')).toEqual(['toreg', 'fromreg', 'GIEPout', 'GIEPin']);
  expect([await sftp.names('fromreg'), await sftp.names('out')]).toEqual([answers, answers]);
});

test('the mailbox is filtered by the types of the store’s markets, as its OpenAPI document says', async () => {
  const { market } = await victoriaAlone();
  const { paths } = await market.operator.read('/openapi.json');
  const documented = paths['/v1/mailbox'].get.parameters.find(({ name }) => name === 'type').schema.enum;
  const types = ['TACK', 'RSACK', 'CSVACK'];
  const statusOf = async (type) => (await market.as('RETA').get(`/v1/mailbox?type=${type}`)).status;

  expect(types.filter((type) => documented.includes(type))).toEqual(['TACK']);
  expect(await Promise.all(types.map(statusOf))).toEqual([200, 422, 422]);
});

test('a market’s poller runs only once the store runs that market', async () => {
  const { market, add } = await victoriaAlone();
  const rounds = { vic: 0, wa: 0, sa: 0 };
  const pollerOf = (id) => ({ name: id, pauseMs: 10, poll: async () => ++rounds[id] < 0 });
  const markets = market.engine.markets.map((each) =>
    each.id in rounds ? { ...each, pollers: [pollerOf(each.id)] } : each,
  );
  const background = startBackground({ ...market.engine, markets });
  onTestFinished(background.stop);

  await expect.poll(() => rounds.vic).toBeGreaterThan(3);
  expect(rounds).toMatchObject({ wa: 0, sa: 0 });
  await add('wa');
  await expect.poll(() => rounds.wa).toBeGreaterThan(3);
  expect(rounds.sa).toBe(0);
});
