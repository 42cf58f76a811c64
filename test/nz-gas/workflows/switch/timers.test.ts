import { afterEach, describe, expect, test, vi } from 'vitest';
import { newSite } from '../../../support/switching.ts';
import { openTimeSkippingMarket } from '../../../support/time-skipping.ts';
import { MARKETS } from '../../support/store.ts';

/** Real time also passes on the time-skipping server, so "just before" leaves room for a slow machine. */
const MARGIN_MS = 30_000;

let market;
afterEach(async () => {
  await market.close();
  vi.unstubAllEnvs();
});

async function switchStarted(at) {
  market = await openTimeSkippingMarket({ markets: MARKETS, at });
  const site = await newSite(market);
  await site.send('RETB', 'gnt');
  return site;
}

/** Shows that a deadline runs until an instant, and is breached by its own timer straight after. */
async function expectBreachAt(site, type, instant) {
  expect(await site.deadline(type)).toMatchObject({ dueAt: new Date(instant).toISOString() });
  await market.skipTo(instant, -MARGIN_MS);
  expect((await site.deadline(type)).status).toBe('running');
  await market.skipTo(instant, 1000);
  await expect.poll(async () => (await site.deadline(type)).status, { timeout: 20_000 }).toBe('breached');
}

describe.each(['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati'])('on a host in %s', (zone) => {
  test.each([
    ['midweek', '2027-03-01T09:00:00+13:00', '2027-03-04T00:00:00+13:00'],
    ['a weekend', '2027-03-05T23:50:00+13:00', '2027-03-10T00:00:00+13:00'],
    ['receipt on a Saturday', '2027-03-06T00:10:00+13:00', '2027-03-11T00:00:00+13:00'],
    ['Easter', '2027-03-25T12:00:00+13:00', '2027-04-01T00:00:00+13:00'],
    ['Christmas, observed on the 27th and 28th', '2027-12-23T12:00:00+13:00', '2027-12-30T00:00:00+13:00'],
    ['the end of daylight saving', '2027-04-02T12:00:00+13:00', '2027-04-07T00:00:00+12:00'],
    ['the start of daylight saving', '2027-09-24T12:00:00+12:00', '2027-09-29T00:00:00+13:00'],
  ])('the first response is timed across %s', async (_name, receivedAt, dueAt) => {
    vi.stubEnv('TZ', zone);
    const site = await switchStarted(receivedAt);
    await expectBreachAt(site, 'GAN', dueAt);
    expect(await site.statuses()).toEqual({ GAN: 'breached', GTN: 'breached', GNW: 'breached' });
  });
});

describe('from a GNT on Monday 1 March 2027', () => {
  const started = () => switchStarted('2027-03-01T09:00:00+13:00');
  const workflowStatus = async (site) =>
    (await market.temporal.workflow.getHandle((await site.latest()).workflowId).describe()).status.name;

  test('every deadline met at the last moment leaves no breach, and the workflow ends', async () => {
    const site = await started();
    const lastMoment = (midnight) => market.skipTo(`${midnight}T00:00:00+13:00`, -MARGIN_MS);
    await lastMoment('2027-03-04');
    await site.send('RETA', 'gan');
    await lastMoment('2027-03-16');
    await site.send('RETA', 'gtn');
    await site.send('RETB', 'gnc');
    await site.send('RETB', 'gnw');
    await lastMoment('2027-03-23');
    await site.send('RETA', 'gac');
    await site.send('RETA', 'gaw');

    await expect.poll(() => workflowStatus(site)).toBe('COMPLETED');
    await market.skipTo('2027-06-01T00:00:00+12:00');
    expect(await site.statuses()).toEqual({
      GAN: 'met',
      GTN: 'met',
      GNW: 'met',
      GTA: 'met',
      GAC: 'met',
      GAW: 'met',
    });
  });

  test('GTA is counted from the GNT, and the workflow waits on for the late GTN', async () => {
    const site = await started();
    await market.skipTo('2027-03-03T12:00:00+13:00');
    await site.send('RETA', 'gan');
    await expectBreachAt(site, 'GTA', '2027-03-16T00:00:00+13:00');
    expect(await workflowStatus(site)).toBe('RUNNING');

    await site.send('RETA', 'gtn');
    expect(await site.deadline('GTA')).toMatchObject({
      status: 'breached',
      daysOverdue: 1,
      withinThreshold: true,
    });
  });

  test('GAW is owed by the recipient of the GNW, in a new run of the workflow', async () => {
    const site = await started();
    await site.send('RETA', 'gtn');
    await expect.poll(() => workflowStatus(site)).toBe('COMPLETED');
    await market.skipTo('2027-03-10T12:00:00+13:00');
    await site.send('RETA', 'gnw');
    await expectBreachAt(site, 'GAW', '2027-03-18T00:00:00+13:00');
    expect((await site.deadline('GAW')).owedBy).toBe('RETB');
  });

  test('GAC keeps running during a withdrawal', async () => {
    const site = await started();
    await site.send('RETA', 'gtn');
    await site.send('RETB', 'gnc');
    await market.skipTo('2027-03-03T12:00:00+13:00');
    await site.send('RETB', 'gnw');
    await expectBreachAt(site, 'GAC', '2027-03-09T00:00:00+13:00');
    await expectBreachAt(site, 'GAW', '2027-03-11T00:00:00+13:00');
  });

  test('GAC keeps running beside the ICP’s next switch', async () => {
    const site = await started();
    await site.send('RETA', 'gtn');
    await site.send('RETB', 'gnc');
    await site.send('RETC', 'gnt');
    await expectBreachAt(site, 'GAN', '2027-03-04T00:00:00+13:00');

    const earlier = {
      deadline: async (type) => (await site.cases())[1].deadlines.find((each) => each.type === type),
    };
    await expectBreachAt(earlier, 'GAC', '2027-03-09T00:00:00+13:00');
  });

  test.each([
    ['A', 'dropped'],
    ['R', 'breached'],
  ])(
    'no GTA breach is raised during a withdrawal; answered %s after its date, it is %s',
    async (responseCode, outcome) => {
      const site = await started();
      await site.send('RETA', 'gan');
      await market.skipTo('2027-03-12T12:00:00+13:00');
      await site.send('RETB', 'gnw');
      await market.skipTo('2027-03-18T12:00:00+13:00');
      expect(await site.deadline('GTA')).toMatchObject({ status: 'running', suspended: true });

      await site.send('RETA', 'gaw', { responseCode });
      expect(await site.deadline('GTA')).toMatchObject({ status: outcome, dueDate: '2027-03-15' });
    },
  );

  test('a withdrawal rejected in time resumes GTA with its first due date', async () => {
    const site = await started();
    await site.send('RETA', 'gan');
    await site.send('RETA', 'gnw');
    await site.send('RETB', 'gaw', { responseCode: 'R' });
    await expectBreachAt(site, 'GTA', '2027-03-16T00:00:00+13:00');
  });

  test('a running timer follows a day declared a holiday', async () => {
    const site = await started();
    const { body } = await market.operator.put('/v1/calendars/nz/days/2027-03-02', {
      businessDay: false,
      reason: 'Storm',
    });
    expect(body).toEqual({ deadlinesMoved: 3 });
    await expectBreachAt(site, 'GAN', '2027-03-05T00:00:00+13:00');
    expect((await site.latest()).timeline.filter(({ type }) => type === 'deadlineMoved')).toHaveLength(3);
  });

  test('a running timer follows a Saturday declared a business day', async () => {
    const site = await started();
    await site.send('RETA', 'gan');
    await market.operator.put('/v1/calendars/nz/days/2027-03-06', {
      businessDay: true,
      reason: 'Catch-up day',
    });
    await expectBreachAt(site, 'GTA', '2027-03-13T00:00:00+13:00');
  });
});
