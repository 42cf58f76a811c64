import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { Refused, RetailerClient } from '../../../client/http/index.ts';
import { openMarket } from '../../support/market.ts';
import { newFolder } from '../../support/servers.ts';
import { GNT, gntRow, switchFile } from '../../support/switching.ts';

let market;
beforeAll(async () => {
  market = await openMarket({ verdictWaitMs: 1500 });
});
afterAll(() => market.close());

const clientOf = (code, more = {}) =>
  new RetailerClient({ url: market.url, token: market.tokens[code], ...more });

test('the example runs a switch', async () => {
  const dir = await newFolder();
  await writeFile(join(dir, 'running.json'), JSON.stringify({ url: market.url }));
  await writeFile(join(dir, 'tokens.json'), JSON.stringify(market.tokens));
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--import',
    'tsx',
    'examples/switch.js',
    dir,
  ]);
  expect(stdout).toMatch(
    /RETA must answer by 2027-03-03\nA second notice is refused.*\n.* is now RETB’s\nGTN\d+\.txt\nHDR,/,
  );
});

test('a message whose answer is lost on the way is sent again, and applied once', async () => {
  const [{ icp }] = await market.newIcps(1);
  let calls = 0;
  const flaky = createServer(async (request, response) => {
    const { method, headers } = request;
    const body = method === 'POST' ? Buffer.concat(await request.toArray()) : undefined;
    const answer = await fetch(`${market.url}${request.url}`, { method, headers, body });
    calls += 1;
    if (calls === 1) response.destroy();
    else response.writeHead(calls === 2 ? 502 : answer.status).end(await answer.text());
  });
  await new Promise((listening) => flaky.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void flaky.close());

  const retailer = clientOf('RETB', { url: `http://127.0.0.1:${flaky.address().port}/` });
  expect(await retailer.send('/v1/nz/switching/gnt', { icp, ...GNT })).toMatchObject({ status: 'accepted' });
  expect(calls).toBeGreaterThanOrEqual(3);
  expect(
    (await market.operator.all(`/v1/cases?subject=${icp}`)).map(({ timeline }) => timeline.length),
  ).toEqual([1]);
});

test('with no worker a message is only received, and a patient caller then hears of its refusal', async () => {
  const [{ icp }] = await market.newIcps(1);
  await market.stopWorker();
  const hasty = await clientOf('RETB', { patienceMs: 0 }).send('/v1/nz/switching/gnt', { icp, ...GNT });
  expect(hasty.status).toBe('received');
  const second = clientOf('RETC')
    .send('/v1/nz/switching/gnt', { icp, ...GNT })
    .catch((error) => error);
  await new Promise((waited) => setTimeout(waited, 2000));
  await market.startWorker();
  expect(await second).toBeInstanceOf(Refused);
  expect(await second).toMatchObject({ status: 422, faults: [{ field: 'icp' }] });
});

test('a file’s faults are its result, lists go on past a page, and a bad token is refused at once', async () => {
  const retailer = clientOf('RETC');
  const icps = (await market.newIcps(2)).map(({ icp }) => icp);
  const file = await retailer.upload(
    'a b&c.csv',
    switchFile(
      'GNT',
      'RETC',
      [...icps, 'nonsense'].map((icp) => gntRow(icp)),
    ),
  );
  expect(file).toMatchObject({ name: 'a b&c.csv', status: 'done', accepted: 2, errors: [{ line: 4 }] });
  const subjects = [];
  for await (const { subject } of retailer.cases({ limit: '1' })) subjects.push(subject);
  expect(subjects.sort()).toEqual(icps);
  await expect(clientOf('RETC', { token: 'wrong' }).me()).rejects.toMatchObject({ status: 401 });
});
