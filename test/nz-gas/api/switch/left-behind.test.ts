import { afterAll, beforeAll, expect, test } from 'vitest';
import { actAs } from '../../../../client/index.ts';
import { importRegistry } from '../../../../client/nz-gas/import/import.ts';
import { REFERENCE } from '../../../support/market.ts';
import { metering } from '../../../support/rules/maintenance.ts';
import { aMove } from '../../../support/rules/messages.ts';
import { newSite } from '../../../support/switching.ts';
import { openMarket } from '../../support/store.ts';

const reference = {
  ...REFERENCE,
  participants: [...REFERENCE.participants, { code: 'METB', name: 'Metering B', roles: ['meterOwner'] }],
};
let market;

beforeAll(async () => {
  market = await openMarket({ reference });
});
afterAll(() => market.close());

const maintain = async (sender, type, body) =>
  expect((await market.as(sender).post(`/v1/nz/maintenance/${type}`, body)).status).toBe(201);
const stateOf = ({ icp }) => market.operator.read(`/v1/nz/icps/${icp}`);
const detailOf = ({ icp }) =>
  market.operator.read(
    `/v1/reports/PR-030?icp=${icp}&from=2020-01-01&to=2027-03-01&includeReversed=Y&format=csv`,
  );

async function expectToldOfReversal(codes, { icp }, auditPrefix) {
  for (const code of codes) {
    const rows = async () => (await market.as(code).mail('RSNOTIFY')).flatMap((item) => item.rows);
    const isReversal = (row) =>
      row.includes(icp) && row.includes(auditPrefix) && row.split(',').includes('R');
    await expect.poll(async () => (await rows()).filter(isReversal).length, { timeout: 20_000 }).toBe(1);
  }
}

test('a move dated 10 February reverses the old retailer’s INACT of the 20th, and both retailers are told', async () => {
  const site = await newSite(market);
  const status = { eventDate: '2027-02-20', status: 'INACT', connectionStatus: 'GVC' };
  await maintain('RETA', 'retailer', { icp: site.icp, status });
  await site.send('RETB', 'gnt', aMove('2027-02-10'));
  await site.send('RETA', 'gtn', { switchDate: '2027-02-10' });

  expect(await stateOf(site)).toMatchObject({ retailer: 'RETB', status: 'ACTC' });
  expect((await site.latest()).timeline.at(-1).summary).toContain('RETA’s status event of 2027-02-20');
  await expectToldOfReversal(['RETA', 'RETB', 'NETA'], site, 'STA-');
});

test('a withdrawal reverses the incoming meter owner’s meter, and both meter owners are told', async () => {
  const site = await newSite(market);
  await site.send('RETB', 'gnt');
  await site.send('RETA', 'gtn', { meterOwner: 'METB' });
  await maintain('METB', 'metering', { icp: site.icp, metering: metering(1, { meterIdentifier: 'NEW1' }) });
  await site.send('RETB', 'gnw');
  await site.send('RETA', 'gaw');

  expect(await stateOf(site)).toMatchObject({
    meterOwner: 'META',
    metering: { meterIdentifier: site.meterIdentifier },
  });
  await expectToldOfReversal(['META', 'METB'], site, 'MET-');
});

test('a GTN dates its switch’s messages by the switch date, and exports from before and after it import together', async () => {
  const site = await newSite(market);
  const datesIn = (file) =>
    file
      .split('\r\n')
      .map((row) => row.split(','))
      .filter((cells) => /^G\w\w$/.test(cells[2]))
      .map((cells) => `${cells[2]} ${cells[4]}`);
  await site.send('RETB', 'gnt', aMove('2027-02-10'));
  await site.send('RETA', 'gan', { expectedSwitchDate: '2027-02-10' });
  const before = await detailOf(site);
  await site.send('RETA', 'gtn', { switchDate: '2027-02-10' });
  const after = await detailOf(site);

  expect(datesIn(before)).toEqual(['GNT 01/03/2027', 'GAN 01/03/2027']);
  expect(datesIn(after)).toEqual(['GNT 10/02/2027', 'GAN 10/02/2027', 'GTN 10/02/2027']);
  const { items } = await market.operator.read(`/v1/nz/icps/${site.icp}/history?type=switch`);
  expect(items.map(({ eventDate }) => eventDate)).toEqual(Array(3).fill('2027-02-10'));

  const target = await openMarket({ reference, at: '2027-03-02T09:00:00+13:00', worker: false });
  try {
    const files = [before, after].map((text, index) => ({
      name: `${index}.txt`,
      open: () => [Buffer.from(text)],
    }));
    await importRegistry(await actAs(target.engine, 'operator'), files);
    const [imported] = await target.operator.all(`/v1/cases?subject=${site.icp}`);
    expect(imported).toMatchObject({ stage: 'completed', facts: { switchDate: '2027-02-10' } });
    expect(imported.deadlines[0]).toMatchObject({ dueDate: '2027-03-03', status: 'met' });
  } finally {
    await target.close();
  }
});
