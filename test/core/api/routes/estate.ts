import ssh2 from 'ssh2';
import { expect } from 'vitest';
import { API, allocating, EARLY_AUGUST, SMALL_MARKET } from '../../../support/allocation.ts';
import { AU_REFERENCE, newMirns } from '../../../support/australia.ts';
import { eiep1, eiep1Row } from '../../../support/giep.ts';
import { caller } from '../../../support/http.ts';
import { openMarket } from '../../../support/market.ts';
import { newSite } from '../../../support/switching.ts';

export const FORMULA = '=1+1';

const REFERENCE = {
  ...SMALL_MARKET,
  gasZones: AU_REFERENCE.gasZones,
  participants: AU_REFERENCE.participants.map((each) => ({ ...each, name: FORMULA })),
  gasGates: SMALL_MARKET.gasGates.map((each) => ({ ...each, name: FORMULA })),
};

/** Calls the API as the console would, with the cookie that a sign-in set. */
function browserOf(market, { headers, body }) {
  const signed = { cookie: headers.get('set-cookie').split(';')[0], 'x-csrf-token': body.csrfToken };
  return {
    call: (method, path, sent, more) => caller(market.url).call(method, path, sent, { ...signed, ...more }),
  };
}

export const supervisorOf = async (market, company) =>
  browserOf(market, await caller(market.url).post('/v1/public/sandbox-sign-in', { company }));

function newKey() {
  // One in 256 of ssh2's Ed25519 keys lacks a leading zero.
  return ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 }).public;
}

/** A market in which RETA has one of everything, and RETC has nothing. */
export async function openEstate() {
  const market = await openMarket({ at: EARLY_AUGUST, reference: REFERENCE });
  const reta = market.as('RETA');
  const first = async (path) => (await reta.read(path)).items[0]?.id;
  async function made(path, body, method = 'POST') {
    const answer = await market.operator.call(method, path, body);
    expect(answer.status, JSON.stringify(answer.body)).toBeLessThan(300);
    return answer.body.id;
  }
  async function exchange(sender, name, text) {
    const { body } = await market
      .as(sender)
      .post(`/v1/nz/giep/outbox?name=${name}&check=${text.startsWith('HDR')}`, Buffer.from(text));
    expect((await market.as(sender).finishedFile(body.id)).errors).toEqual([]);
  }

  const settings = { notifyByEmail: true, emailAddresses: ['desk@example.test'] };
  await made('/v1/nz/giep/settings/RETA', settings, 'PUT');
  const allocation = allocating(market);
  await allocation.sendJuly();
  const file = await first('/v1/files');
  const { id: earlierRun } = await allocation.run();
  await allocation.sendJuly(200);
  const { id: run } = await allocation.run({ rerun: 'July was revised' });

  const site = await newSite(market);
  const { caseId } = await site.send('RETB', 'gnt', { userReference: FORMULA });
  const { messageId } = await site.send('RETA', 'gan');
  const [{ mirn }] = await newMirns(market, 1);
  await exchange('RETB', 'RETB_G_RETA_NOTES_202507_20250804_1.txt', `${FORMULA},Kōwhai\n`);
  await exchange('RETA', 'RETA_G_NETA_ICPMMAB_200007_20000802_1.txt', eiep1([eiep1Row()]));

  // It is never approved, so nothing is sent to it.
  const hook = `${market.url}/hook`;
  await made('/v1/companies/META/users', { logon: 'bureau', name: 'A desk' });
  /** What stands for `{id}` after each word. */
  const ids = {
    cases: caseId,
    messages: messageId,
    files: file,
    mailbox: await first('/v1/mailbox?order=newest'),
    inbox: await first('/v1/nz/giep/inbox'),
    'report-months': await first('/v1/nz/giep/report-months'),
    reports: await first(`${API}/reports?code=GAR020`),
    runs: run,
    webhooks: await made('/v1/companies/RETA/webhooks', { url: hook }),
    users: await made('/v1/companies/RETA/users', { logon: 'first', name: FORMULA }),
    agents: await made('/v1/companies/RETA/agents', { company: 'META', logon: 'bureau' }),
    tokens: await made('/v1/tokens', { holder: 'RETA' }),
    keys: await made('/v1/sftp/keys', { holder: 'RETA', publicKey: newKey() }),
  };
  const names = {
    icp: site.icp,
    meter: site.meterIdentifier,
    mirn,
    delivery: await first(`/v1/cases/${caseId}/deliveries`),
    company: 'RETA',
    participant: 'RETA',
    owner: 'NETA',
    region: 'wa',
    gasGate: 'TST00100',
    calendar: 'nz',
    date: '2025-09-01',
  };

  const document = await reta.read('/openapi.json');
  const operations = Object.entries(document.paths).flatMap(([template, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      route: `${method.toUpperCase()} ${template}`,
      method: method.toUpperCase(),
      path: template
        .replace(/([\w-]+)\/{id}/, (_, word) => `${word}/${ids[word] ?? 1}`)
        .replace(/{(\w+)}/g, (_, name) => names[name] ?? 1),
      roles: operation['x-roles'],
      right: operation['x-right'],
    })),
  );
  return { market, document, operations, ids, facts: { ...names, earlierRun, hook, publicKey: newKey() } };
}
