import fc from 'fast-check';
import pMap from 'p-map';
import Papa from 'papaparse';
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { caller } from '../../../support/http.ts';
import { mutantsOf, SAMPLES } from '../../../support/samples.ts';
import { query } from '../../../support/servers.ts';
import { step } from '../../../support/step.ts';
import { APART, filtered, ONESELF, owned, PUBLIC, SHARED } from './access-table.ts';
import { FORMULA, openEstate, supervisorOf } from './estate.ts';
import { oddBodies } from './odd-bodies.ts';

const { FUZZ_RUNS = 2, FUZZ_SEED = 1 } = process.env;
const HOLDERS = {
  retailer: 'RETB',
  distributor: 'NETA',
  meterOwner: 'META',
  tso: 'TSOA',
  industryBody: 'GICX',
  operator: 'operator',
};

let estate;
let market;
let guarded;
let shared;

function use(opened) {
  estate = opened;
  ({ market } = estate);
  guarded = estate.operations.filter(({ route }) => !PUBLIC.includes(route));
}

// Its helpers poll, which they can do only within a test.
beforeEach(async () => {
  shared ??= openEstate();
  use(await shared);
});
afterAll(async () => (await shared).market.close());

/** For a test that removes or spoils what the others read. */
async function useOwnEstate() {
  use(await openEstate());
  onTestFinished(market.close);
}

const operationOf = (route) => estate.operations.find((each) => each.route === route);
const holderFor = ({ roles }) => HOLDERS[roles.find((role) => HOLDERS[role])] ?? 'operator';
const verdictOf = ({ status, body }) => `${status} ${body.errors?.[0].code}`;

/** Tries each of a list, a few at a time, and expects no complaint. */
async function expectAll(list, complain) {
  expect(list.length).toBeGreaterThan(5);
  const complaints = await pMap(list, complain, { concurrency: 8 });
  expect(complaints.flat().filter(Boolean)).toEqual([]);
}

async function unless(verdict, who, { route, method, path }) {
  const given = verdictOf(await who.call(method, path));
  return given !== verdict && `${route} gave ${given}`;
}

describe('access', () => {
  test('every route states its roles and right, and is in the table unless its roles settle who sees what', () => {
    const { operations, facts } = estate;
    expect(operations.filter(({ roles, right }) => !roles?.length || !right)).toEqual([]);
    const open = operations.filter(({ roles }) => roles.includes('public'));
    expect(open.map(({ route }) => route).sort()).toEqual(PUBLIC.toSorted());

    const listed = [...SHARED, ...ONESELF, ...APART, ...Object.keys({ ...filtered(facts), ...owned(facts) })];
    const overseers = ['operator', 'industryBody', 'allocationAgent'];
    const unsettled = guarded.filter(
      ({ route, roles }) =>
        roles.includes('any') ||
        (/{(?!region)/.test(route) && roles.some((role) => !overseers.includes(role))),
    );
    expect(unsettled.map(({ route }) => route).filter((route) => !listed.includes(route))).toEqual([]);
    expect(listed.filter((route) => !operationOf(route))).toEqual([]);
  });

  test('no token, or an unknown one, gets 401', () =>
    expectAll(guarded, async (operation) => [
      await unless('401 110', caller(market.url), operation),
      await unless('401 110', caller(market.url, 'lp_wrong'), operation),
    ]));

  test('each role that a route does not name gets 403', () =>
    expectAll(
      guarded.filter(({ roles }) => !roles.includes('any')),
      (operation) =>
        pMap(
          Object.keys(HOLDERS).filter((role) => !operation.roles.includes(role)),
          (role) => unless('403 111', market.as(HOLDERS[role]), operation),
        ),
    ));

  test('a logon that has the role and lacks the right gets 403', async () => {
    const logons = {};
    for (const code of Object.values(HOLDERS)) logons[code] = await supervisorOf(market, code);
    await query(market.databaseUrl, `update users set rights = '{}'`);
    await expectAll(
      guarded.filter(({ right }) => !['none', 'own'].includes(right)),
      (operation) => unless('403 144', logons[holderFor(operation)], operation),
    );
  });

  test('a list holds nothing of another participant’s', async () => {
    const [owner, stranger] = [await supervisorOf(market, 'RETA'), await supervisorOf(market, 'RETC')];
    await expectAll(Object.entries(filtered(estate.facts)), async ([route, [text, search = '']]) => {
      const shows = async (who) => {
        const { status, body } = await who.call('GET', operationOf(route).path + search);
        return status >= 500 || JSON.stringify(body).includes(text);
      };
      const seen = await pMap([owner, stranger, market.as('RETC')], shows);
      return String(seen) !== 'true,false,false' && `${route} shows ${text}: ${seen}`;
    });
  });

  test('what is one participant’s is refused to another’s token and supervisor, and given to its own', async () => {
    await useOwnEstate();
    const [owner, stranger] = [await supervisorOf(market, 'RETA'), await supervisorOf(market, 'RETC')];
    await market.operator.post('/v1/companies/NETA/users', { logon: 'reader', name: 'A desk' });
    const complaints = [];
    for (const [route, body] of Object.entries(owned(estate.facts))) {
      const { method, path } = operationOf(route);
      // Naming one's own company must not reach another's record.
      const paths = /{company}.*{id}/.test(route) ? [path, path.replace('RETA', 'RETC')] : [path];
      for (const who of [stranger, market.as('RETC')])
        for (const each of paths) {
          const { status } = await who.call(method, each, body);
          if (status !== 403 && status !== 404) complaints.push(`${route} gave a stranger ${status}`);
        }
      const answer = await owner.call(method, path, body);
      // Only an approved webhook can be resumed, and only its owner is told so.
      if (answer.status >= 300 && !/not approved/.test(answer.body.detail))
        complaints.push(`${route} gave its owner ${answer.body.detail}`);
    }
    expect(complaints).toEqual([]);
  });

  test('a participant’s token can neither move the clock nor report another’s MIRN', async () => {
    const stranger = market.as('RETC');
    expect((await stranger.put('/v1/sandbox/clock', { now: '2025-08-05T00:00:00Z' })).status).toBe(403);
    expect(verdictOf(await stranger.post(operationOf(APART[1]).path, { transferDay: '2025-08-01' }))).toBe(
      '404 112',
    );
  });
});

describe('downloads', () => {
  /** Files in a market's own layout, or that a participant sent, which programs read. */
  const PROTOCOL =
    /PR-040|\/mirns|\/file$|deliveries|\/content$|mailbox|giep|(allocation|public|runs)\/reports|\/inputs$/;
  const cellsOf = (text) => Papa.parse(text, { delimiter: ',' }).data.flat();

  test('every other CSV is for a spreadsheet, and holds no formula', async () => {
    const exports = estate.operations.filter(
      ({ route, responses, parameters = [] }) =>
        !PROTOCOL.test(route) &&
        (responses[200]?.content?.['text/csv'] || parameters.some(({ name }) => name === 'format')),
    );
    const neutralised = [];
    await expectAll(exports, async ({ route, path, parameters }) => {
      const formats = parameters.find(({ name }) => name === 'format')?.schema.enum ?? [];
      const format = ['spreadsheet', 'csv'].find((each) => formats.includes(each));
      const cells = cellsOf(await market.operator.read(format ? `${path}?format=${format}` : path));
      if (cells.includes(`'${FORMULA}`)) neutralised.push(path);
      return cells.filter((cell) => /^[=+@\t\r]|^-\D/.test(cell)).map((cell) => `${route} has ${cell}`);
    });
    expect(neutralised).toEqual(
      expect.arrayContaining(['/v1/nz/static/gas-gates', '/v1/nz/static/participants', '/v1/reports/GAR140']),
    );
  });

  test('a protocol file keeps its text, and a participant’s file its bytes', async () => {
    const bytesAt = async (path) => {
      const headers = { authorization: `Bearer ${market.tokens.RETA}` };
      const response = await fetch(market.url + path, { headers });
      return [response.headers.get('content-type'), Buffer.from(await response.arrayBuffer())];
    };
    const reta = market.as('RETA');
    expect(cellsOf(await reta.read(operationOf('GET /v1/cases/{id}/deliveries/{delivery}').path))).toContain(
      FORMULA,
    );
    expect(await bytesAt(`/v1/nz/giep/inbox/${estate.ids.inbox}`)).toEqual([
      'text/csv; charset=utf-8',
      Buffer.from(`${FORMULA},Kōwhai\n`),
    ]);
    const photo = Buffer.from([0xff, 0xd8, 0x3d, 0, 0x0d]);
    expect(await bytesAt(`/v1/files/${await reta.startUpload('a.csv', photo)}/content`)).toEqual([
      'application/octet-stream',
      photo,
    ]);
    await expectAll(
      await reta.all('/v1/mailbox'),
      async ({ id, name }) => (await reta.read(`/v1/mailbox/${id}`)).includes(`'${FORMULA}`) && name,
    );
  });
});

test('odd input gets no 500', async () => {
  await useOwnEstate();

  await step('no JSON body gets a 500', () =>
    expectAll(
      estate.operations.filter(({ requestBody }) => requestBody?.content['application/json']),
      async (operation, index) => {
        const { route, method, requestBody, parameters = [] } = operation;
        const region = parameters.find(({ name }) => name === 'region')?.schema.enum?.[0];
        const path = operation.path.replace('/wa/', `/${region ?? 'wa'}/`);
        const who = route.includes('/session')
          ? await supervisorOf(market, 'RETA')
          : market.as(holderFor(operation));
        const sample = { count: Number(FUZZ_RUNS), seed: FUZZ_SEED * 1000 + index };
        const complaints = [];
        for (const text of oddBodies(requestBody.content['application/json'].schema, estate, sample)) {
          const { status } = await who.call(method, path, Buffer.from(text), {
            'content-type': 'application/json',
          });
          if (status >= 500 || status === 415)
            complaints.push(`${route} gave ${status} for ${text.slice(0, 600)}`);
        }
        return complaints;
      },
    ),
  );

  await step('a damaged file of any type is stored and finished', async () => {
    const uploads = SAMPLES.flatMap((sample, index) =>
      fc
        .sample(mutantsOf(sample), { numRuns: Math.ceil(FUZZ_RUNS / 10), seed: FUZZ_SEED * 1000 + index })
        .map((bytes) => ({ ...sample, bytes })),
    );
    await expectAll(uploads, async ({ name, sender, bytes }) => {
      const { status } = await market.as(sender.code).post(`/v1/files?name=${name}`, Buffer.from(bytes));
      return status !== 202 && `${name} gave ${status}`;
    });
    const unfinished = async () =>
      (await market.operator.all('/v1/files?limit=1000')).filter(({ status }) => status !== 'done');
    await expect.poll(unfinished, { interval: 500 }).toEqual([]);
  });
});
