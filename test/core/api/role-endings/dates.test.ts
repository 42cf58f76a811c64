import { afterEach, expect, test } from 'vitest';
import { allocating, EARLY_AUGUST, gas030, gas040, SMALL_MARKET } from '../../../support/allocation.ts';
import { AU_REFERENCE, newMirns, reaches, TUESDAY } from '../../../support/australia.ts';
import { accepted, departing, refusal } from '../../../support/departures.ts';
import { openMarket, REFERENCE } from '../../../support/market.ts';
import { newSite } from '../../../support/switching.ts';

// Each test moves the clock or reads totals, and so has a market of its own.

let market;
afterEach(() => market.close());

async function open(reference, options) {
  market = await openMarket({ reference, ...options });
  return departing(market, reference);
}

const close = (id) => market.operator.post(`/v1/cases/${id}/close`, { reason: 'Not wanted' });

test('a case is stuck from the midnight after a role’s last day, in the view, the overview and the metrics', async () => {
  const roles = await open(REFERENCE);
  const site = await newSite(market);
  const { caseId } = await site.send('RETB', 'gnt');
  await roles.endRole('RETA', '2027-03-01');
  const shown = async () => [
    (await roles.caseOf(caseId)).stuck?.mustAct,
    await site.isIn('stuck'),
    (await market.as('RETB').read('/v1/overview')).counts.stuck,
    /linepack_cases\{view="stuck"\} (\d+)/.exec(await market.operator.read('/metrics'))[1],
  ];
  await market.moveClock('2027-03-01T23:50:00+13:00');
  expect(await shown()).toEqual([undefined, false, 0, '0']);
  await market.moveClock('2027-03-02T00:00:00+13:00');
  expect(await shown()).toEqual([['operator'], true, 1, '1']);
  await roles.restoreRoles();
  expect(await shown()).toEqual([undefined, false, 0, '0']);
});

test('an order to close outlasts an outage of the workers, and is decided before a later GNT', async () => {
  const roles = await open(REFERENCE, { verdictWaitMs: 3000 });
  const site = await newSite(market);
  await site.offer('RETB', 'gnt');
  await expect.poll(site.latest).toBeDefined();
  const { id } = await site.latest();
  await market.stopWorker();
  expect((await close(id)).status).toBe(202);
  expect((await site.offer('RETC', 'gnt', {}, { query: '?dryRun=true' })).body.accepted).toBe(true);
  expect((await site.offer('RETC', 'gnt')).status).toBe(202);
  await market.startWorker();
  await expect.poll(async () => (await site.latest()).parties.newRetailer, { timeout: 40_000 }).toBe('RETC');
  expect((await roles.caseOf(id)).stage).toBe('withdrawn');
});

test('what a role leaves open is shown by a dry run, and again in the answer to the change', async () => {
  const reference = {
    ...SMALL_MARKET,
    participants: AU_REFERENCE.participants,
    gasZones: AU_REFERENCE.gasZones,
  };
  const roles = await open(reference, { at: EARLY_AUGUST });
  const [switching, switched] = [await newSite(market), await newSite(market)];
  await market.newIcps(3);
  await newMirns(market, 2);
  const { caseId } = await switching.send('RETB', 'gnt');
  await switched.send('RETB', 'gnt');
  await switched.send('RETA', 'gtn');
  await allocating(market).send('TSOA', gas030(10));
  const preview = (change, as = 'operator') => market.as(as).call('PATCH', '/v1/market?dryRun=true', change);

  const change = roles.ending('RETA', '2025-08-31');
  const before = await market.operator.read('/v1/market');
  const { dryRun, ...left } = (await preview(change)).body;
  expect([dryRun, await market.operator.read('/v1/market')]).toEqual([true, before]);
  expect(left.roleEndings).toMatchObject([
    {
      participant: 'RETA',
      role: 'retailer',
      lastDay: '2025-08-31',
      openCases: 1,
      caseIds: [caseId],
      icps: 4,
      mirns: 2,
    },
  ]);
  expect(left.roleEndings[0].allocationDuties[0]).toEqual({
    period: '2025-07',
    type: 'initialSubmission',
    dueDate: '2025-08-06',
  });
  expect(left.warnings).toMatchObject([
    {
      code: '186',
      message: expect.stringContaining(
        `after 2025-08-31, and has 1 open case (${caseId}), 4 ICPs, 4 allocation duties (for 2025-07), 2 MIRNs`,
      ),
    },
  ]);
  expect(await refusal(preview(change, 'GICX'))).toBe('403 111');
  expect(await refusal(preview({ participants: [{ code: 'RETX' }] }))).toBe('422 101');

  expect(await roles.endRole('RETA', '2025-08-31')).toMatchObject({ ...left, gasGates: before.gasGates });
  expect(await roles.endRole('RETA', '2025-09-30')).not.toHaveProperty('warnings');
  const ceased = {
    code: 'NETA',
    name: 'Network A',
    roles: ['distributor'],
    from: '2020-01-01',
    to: '2025-08-03',
  };
  const { body } = await market.operator.post('/v1/nz/static/participants', {
    ...ceased,
    phone: '04 555 0100',
    email: 'desk@example.test',
    physicalAddress: '1 Test Street',
    postalAddress: 'PO Box 1',
    fileCertified: false,
  });
  expect(body).toMatchObject({
    code: 'NETA',
    roleEndings: [{ lastDay: '2025-08-03', icps: 5, mirns: 2 }],
    warnings: [{ code: '186' }],
  });
  const removed = await preview({ participants: [{ code: 'RETC', name: 'Retailer C', roles: ['viewer'] }] });
  expect(removed.body).toMatchObject({
    roleEndings: [{ role: 'retailer', lastDay: null, openCases: 0 }],
    warnings: [],
  });
});

test('a month’s allocation cannot be closed, and ends by itself though a retailer has left', async () => {
  const roles = await open(SMALL_MARKET, { at: EARLY_AUGUST });
  const agent = allocating(market);
  await agent.send('TSOA', gas030(10));
  await agent.send('RETA', gas040('RETA', 100));
  await roles.endRole('RETB', '2025-07-31');
  expect(await refusal(close('AL-2025-07'))).toBe('422 181');
  expect((await agent.cycle()).stuck).toBeNull();
  await market.moveClock('2026-09-01T09:00:00+12:00');
  await expect.poll(async () => (await agent.cycle()).open, { timeout: 90_000 }).toBe(false);
});

test('a retailer of last resort event cannot be closed, and ends by itself though the retailer has left', async () => {
  const roles = await open(AU_REFERENCE, { at: TUESDAY });
  const [{ mirn }] = await newMirns(market, 1);
  await roles.endRole('RETA', '2027-07-05');
  const { caseId } = await accepted(
    market.operator.post('/v1/au/wa/rolr', { failed: 'RETA', transferDay: '2027-07-08' }),
  );
  expect(await refusal(close(caseId))).toBe('422 181');
  await market.moveClock('2027-07-08T09:00:00+08:00');
  await reaches(market, caseId, 'completed');
  expect((await market.operator.read(`/v1/au/wa/mirns/${mirn}`)).retailer).toBe('LAST');
});
