import { zipSync } from 'fflate';
import { beforeEach, expect, test } from 'vitest';
import { API, allocating, EARLY_AUGUST, gas030, gas040, SMALL_MARKET } from '../../../support/allocation.ts';
import { faultsOf } from '../../../support/http.ts';
import { ownMarket } from '../../support/store.ts';

let market;
let agent;
beforeEach(async () => {
  market = await ownMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET });
  agent = allocating(market);
});

const kept = async (as = 'operator', period = '2025-07') =>
  market.as(as).all(`${API}/submissions?period=${period}`);
const row = {
  gasGate: 'TST00100',
  network: 'NETA',
  allocationGroup: '6',
  consumption: '5',
  historicalEstimate: '0',
};

test('one fault refuses the whole file, and faults of form and of the record are listed together', async () => {
  const file = await market
    .as('RETA')
    .upload(
      'faulty.txt',
      [
        'HDR,GAS040,RETA,RETA,ALLA,01/08/2025,09:00:00,3',
        'DET,07/2025,RETA,TST00100,NETA,6,,100,0',
        'DET,07/2025,RETA,TST00100,NETA,4,,lots,0',
        'DET,07/2025,RETA,NOWHERE,NETA,4,,100,0',
      ].join('\n'),
    );
  expect(file).toMatchObject({ type: 'GAS040', accepted: 0, rejected: 3 });
  expect(file.errors.map(({ line, field, code }) => [line, field, code])).toEqual([
    [3, 'consumption', '102'],
    [4, 'gasGate', '405'],
  ]);
  expect(await kept()).toEqual([]);
  const [{ rows }] = await market.as('RETA').mail('GASACK');
  expect(rows.slice(1).map((line) => line.split(',').slice(0, 7).join())).toEqual([
    'DET,faulty.txt,GAS040,102,,3,consumption',
    'DET,faulty.txt,GAS040,405,,4,gasGate',
  ]);
});

test('one faulty report refuses a whole ZIP, and is named', async () => {
  const reports = {
    'good.csv': Buffer.from(gas030(10)),
    'bad.csv': Buffer.from(gas030(10).replace('TST00100', 'NOWHERE')),
  };
  const { errors } = await market.as('TSOA').upload('july.zip', zipSync(reports));
  expect(errors).toMatchObject([{ file: 'bad.csv', line: 2, code: '405' }]);
  expect(await kept()).toEqual([]);
});

test('a file refused for a mistyped month opens no cycle', async () => {
  expect(faultsOf(await market.as('RETA').upload('typo.txt', gas040('RETA', 1, '07/2052')))).toEqual([
    '402 period',
  ]);
  expect(await market.operator.all('/v1/cases?subject=2052-07')).toEqual([]);
});

test('only the retailer itself, or the allocation agent, may send its consumption', async () => {
  expect(faultsOf(await market.as('RETB').upload('theirs.txt', gas040('RETA', 1)))).toEqual([
    '123 participant',
  ]);
  expect(faultsOf(await market.as('NETA').upload('theirs.txt', gas040('RETA', 1)))).toEqual(['111 null']);
  expect(faultsOf(await market.as('RETA').upload('theirs.csv', gas030(1)))).toEqual(['111 null']);
  expect(
    faultsOf(
      (await market.as('RETB').post(`${API}/gas040`, { period: '2025-07', retailer: 'RETA', rows: [row] }))
        .body,
    ),
  ).toEqual(['123 retailer']);
  expect(await kept()).toEqual([]);
  await agent.send('operator', gas040('RETA', 1));
  expect(await kept('RETA')).toMatchObject([{ sender: 'operator', retailer: 'RETA', rows: 1 }]);
});

test('a repeated file or key is applied once, and a revision is kept beside what it supersedes', async () => {
  const retb = market.as('RETB');
  const first = await retb.upload('july.txt', gas040('RETB', 7));
  expect((await retb.upload('july.txt', gas040('RETB', 7))).id).toBe(first.id);
  const post = () =>
    retb.post(`${API}/gas040`, { period: '2025-07', rows: [row] }, { 'idempotency-key': 'july' });
  const [once, again] = [await post(), await post()];
  expect([once.status, again.body]).toEqual([201, once.body]);
  expect((await kept('RETB')).map(({ name }) => name)).toEqual(['july.txt', null]);
  expect(await retb.read(`/v1/files/${first.id}/content`)).toBe(gas040('RETB', 7));
});

test('a participant sees neither another’s submissions nor its part of the case', async () => {
  await agent.send('RETA', gas040('RETA', 1));
  await agent.send('RETB', gas040('RETB', 7));
  const [{ messageId, fileId }] = await kept('RETB');
  for (const path of [`/v1/messages/${messageId}`, `/v1/files/${fileId}/content`]) {
    expect((await market.as('RETA').get(path)).status, path).toBe(404);
  }
  expect(JSON.stringify(await agent.cycle('2025-07', 'RETA'))).not.toMatch(/RETB|TSOA/);
  expect((await market.as('NETA').get('/v1/cases/AL-2025-07')).status).toBe(404);
});

test('a fault in JSON names its row', async () => {
  const { status, body } = await market.as('RETA').post(`${API}/gas040`, {
    period: '2025-07',
    rows: [row, { ...row, allocationGroup: 4, network: 'TSOA' }],
  });
  expect([status, faultsOf(body)]).toEqual([422, ['407 rows[1].network']]);
});

test('a retailer trades where the ICP register says so, with no entry in the reference data', async () => {
  expect(faultsOf(await market.as('RETC').upload('before.txt', gas040('RETC', 1)))).toEqual(['408 gasGate']);
  await market.newIcps(1, 'RETC');
  await agent.send('RETC', gas040('RETC', 1));
  expect(await agent.statuses('initialSubmission')).toMatchObject({ RETC: 'met' });
  // Its ICP is a year old, so two years ago it had none.
  expect(faultsOf(await market.as('RETC').upload('old.txt', gas040('RETC', 1, '07/2023')))).toEqual([
    '408 gasGate',
  ]);
});

test('a participant gives notice only of its own affairs, and the industry body only of its own lists', async () => {
  const consent = (retailer) => ({ consents: [{ retailer, recipient: 'NETA' }] });
  expect(faultsOf((await market.as('RETA').post(`${API}/gas020`, consent('RETB'))).body)).toEqual([
    '123 consents[0]',
  ]);
  expect(faultsOf((await market.as('RETA').post(`${API}/gas020`, { annualFactors: [] })).body)).toEqual([
    '103 annualFactors',
  ]);
  expect((await market.as('RETA').post(`${API}/gas020`, consent('RETA'))).body).toMatchObject(
    consent('RETA'),
  );
  expect(JSON.stringify(await market.as('RETB').read(`${API}/reference`))).not.toContain('RETA');

  const renamed = { gasGates: [{ ...SMALL_MARKET.gasGates[0], name: '=Renamed' }] };
  expect((await market.as('RETA').post(`${API}/gas010`, renamed)).status).toBe(403);
  expect((await market.as('GICX').post(`${API}/gas010`, renamed)).status).toBe(200);
  expect((await market.as('NETA').read('/v1/reports/GAR140')).items).toMatchObject([
    { name: 'Test gate', inputBy: 'operator', deletedBy: 'GICX' },
    { name: '=Renamed', inputBy: 'GICX' },
  ]);
  expect(await market.as('NETA').read('/v1/reports/GAR140?format=csv')).toContain(`"'=Renamed"`);
});

test('a notice that would give consumption two contracts is refused until the first is ended', async () => {
  const [old] = SMALL_MARKET.contracts;
  const notify = (...contracts) => market.as('RETA').post(`${API}/gas020`, { contracts });
  const next = { ...old, id: '1101', from: '2025-09-01' };
  expect(faultsOf((await notify(next)).body)).toEqual(['413 contracts[0]']);
  expect((await notify({ ...old, to: '2025-08-31' }, next)).status).toBe(200);
});

test('a row for an old month under another month’s name is warned of, and sets no timetable running', async () => {
  const file = await market
    .as('RETB')
    .upload('RETB_G_ALLA_GAS040_202507_20250804_1.TXT', gas040('RETB', 1, '11/2024'));
  expect(file).toMatchObject({ accepted: 1, warnings: [{ code: '454' }] });
  expect(await market.operator.all('/v1/cases?subject=2024-11')).toEqual([]);
});
