import { beforeEach, describe, expect, test } from 'vitest';
import { caller, faultsOf } from '../../support/http.ts';
import { ownMarket } from '../../support/market.ts';
import { query } from '../../support/servers.ts';
import { newSite } from '../../support/switching.ts';

let market;
beforeEach(async () => {
  market = await ownMarket();
});

const amend = (lists) => market.operator.call('PATCH', '/v1/market', lists);

describe('tokens', () => {
  test('one works until it is revoked, and only its hash is stored', async () => {
    const { body: issued } = await market.operator.post('/v1/tokens', { holder: 'RETA', label: 'billing' });
    const bearer = caller(market.url, issued.token);
    expect(await bearer.read('/v1/me')).toMatchObject({ code: 'RETA', roles: ['retailer'] });
    expect(JSON.stringify(await query(market.databaseUrl, 'select * from tokens'))).not.toContain(
      issued.token.slice(3),
    );
    expect(JSON.stringify(await market.operator.read('/v1/tokens'))).not.toContain(issued.token.slice(3));

    await market.operator.call('DELETE', `/v1/tokens/${issued.id}`);
    expect((await bearer.get('/v1/me')).status).toBe(401);
    expect((await market.as('RETA').get('/v1/me')).status).toBe(200);
  });

  test('none is issued to a stranger', async () => {
    expect(faultsOf((await market.operator.post('/v1/tokens', { holder: 'NOPE' })).body)).toEqual([
      '107 holder',
    ]);
  });
});

describe('the market', () => {
  test('a faulty amendment changes nothing', async () => {
    const before = await market.operator.read('/v1/market');
    const { body } = await amend({
      participants: [{ code: 'RETD', name: 'Retailer D', roles: ['retailer'] }],
      gasGates: [{ code: 'NEW00100', name: 'New', type: 'GN', network: 'NOPE' }],
    });
    expect(faultsOf(body)).toEqual(['107 gasGates[0].network']);
    expect(await market.operator.read('/v1/market')).toEqual(before);
  });

  test('what is read can be loaded again', async () => {
    const before = await market.operator.read('/v1/market');
    expect((await amend(before)).body).toEqual(before);
  });

  test('limits apply to the switches that start on or after their date', async () => {
    await amend({ switchLimits: [{ from: '2027-03-02', firstResponse: 4 }] });
    const [before, after] = [await newSite(market), await newSite(market)];
    await before.send('RETB', 'gnt');
    await market.moveClock('2027-03-02T09:00:00+13:00');
    await after.send('RETB', 'gnt');
    expect([(await before.deadline('GAN')).dueDate, (await after.deadline('GAN')).dueDate]).toEqual([
      '2027-03-03',
      '2027-03-08',
    ]);
  });

  test('a role holds only between its dates', async () => {
    await amend({
      participants: [
        {
          code: 'RETC',
          name: 'Retailer C',
          roles: [{ role: 'retailer', from: '2027-04-01', to: '2027-04-30' }],
        },
      ],
    });
    const statusOn = async (now) => {
      await market.moveClock(now);
      return (await (await newSite(market)).offer('RETC', 'gnt')).status;
    };
    expect(await statusOn('2027-03-31T23:00:00+13:00')).toBe(403);
    expect(await statusOn('2027-04-30T23:00:00+12:00')).toBe(201);
    expect(await statusOn('2027-05-01T00:00:01+12:00')).toBe(403);
  });
});

describe('calendars', () => {
  test('a declaration shows in the year beside the holidays, and can be taken back', async () => {
    const path = '/v1/calendars/nz/days/2028-07-03';
    const july = async () =>
      (await market.as('RETA').read('/v1/calendars/nz?year=2028')).days.filter(({ date }) =>
        date.startsWith('2028-07'),
      );
    await market.operator.put(path, { businessDay: false, reason: 'Storm' });
    expect(await july()).toEqual([
      { date: '2028-07-03', businessDay: false, reason: 'Storm', declared: true },
      { date: '2028-07-14', businessDay: false, reason: 'Matariki', declared: false },
    ]);

    expect((await market.operator.call('DELETE', path)).status).toBe(200);
    expect(await july()).toHaveLength(1);
    expect((await market.operator.call('DELETE', path)).status).toBe(404);
  });
});
