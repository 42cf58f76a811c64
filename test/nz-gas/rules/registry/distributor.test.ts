import { describe, expect, test } from 'vitest';
import {
  address,
  dated,
  day,
  metering,
  network,
  newIcp,
  pricing,
  Register,
  readyIcp,
  status,
  transfer,
  upliftedIcp,
} from '../../../support/rules/maintenance.ts';
import { aMarket } from '../../../support/rules/market.ts';
import { firstEvents, historyOf, ICP } from '../../../support/rules/register.ts';

const whole = { network: network(2), pricing: pricing(2), address: address(2) };
const created = (changes) => new Register().send('NETA', 'creation', { ...whole, ...changes });

describe('DC-010 and DC-020', () => {
  test('the least makes a NEW ICP, and everything a READY one', () => {
    const least = { network: dated(2, { distributor: 'NETA' }), pricing: undefined };
    expect([created(least).events('status'), created().events('status')]).toEqual([
      ['2 NEW active'],
      ['2 READY active'],
    ]);
  });

  test.each([
    ...['gasGate', 'icpType', 'networkPressure', 'altitude', 'loadSheddingCategory', 'expectedRetailer'].map(
      (key) => [key, { network: network(2, { [key]: null }) }],
    ),
    ...['networkPriceCategory', 'lossFactorCode'].map((key) => [
      key,
      { pricing: pricing(2, { [key]: null }) },
    ]),
  ])('without %s it is NEW, until a correction gives it', (_, lacking) => {
    const [type] = Object.keys(lacking);
    const icp = created(lacking).send('NETA', 'distributor', { [type]: whole[type] });
    expect(icp.events('status')).toEqual(['2 NEW replaced', '2 READY active']);
  });

  test('with later pricing it is READY from the pricing’s date', () => {
    expect(created({ pricing: pricing(5) }).events('status')).toEqual(['2 NEW active', '5 READY active']);
  });

  test.each([
    [{ address: undefined }, '215 address.eventDate'],
    [{ address: address(3) }, '215 address.eventDate'],
    [{ pricing: pricing(1) }, '216 pricing.eventDate'],
    [{ network: network(2, { gasGate: 'GATE0002' }) }, '107 network.gasGate'],
    [{ network: network(2, { gasGate: 'GATE0002', distributor: 'NETB' }) }, '220 network.distributor'],
    [{ network: network(2, { expectedRetailer: 'META' }) }, '207 network.expectedRetailer'],
    [{ address: address(2, { street: '' }) }, '211 address.street'],
    [{ address: address(2, { region: '' }) }, '101 address.region'],
    [{ icp: '0230994598FDDF2' }, '201 icp'],
  ])('%j is refused', (changes, found) => {
    expect(new Register().refusal('NETA', 'creation', { ...whole, ...changes })).toEqual([found]);
  });

  test('where distributor ids are listed, an ICP created after 1 July 2008 has one', () => {
    const create = (code, eventDate) => {
      const refData = aMarket({ staticCodes: [{ type: 'distributorId', code, description: 'An id' }] });
      const events = { network: network(2, { eventDate }), address: address(2, { eventDate }) };
      return new Register(ICP, refData).refusal('NETA', 'creation', events);
    };
    expect([create('FD', '2008-07-02'), create('NA', '2008-07-01'), create('NA', '2008-07-02')]).toEqual([
      [],
      [],
      ['241 icp'],
    ]);
  });

  test('an identifier is used once, and nothing else is done to an ICP that does not exist', () => {
    expect(newIcp().refusal('NETA', 'creation', whole)).toEqual(['213 icp']);
    expect(new Register().refusal('NETA', 'distributor', { pricing: pricing(2) })).toEqual(['202 icp']);
    expect(new Register().send('NETA', 'distributor', whole).on(2).status).toBe('READY');
  });
});

describe('DM-010', () => {
  test('the creation events are replaced by earlier ones', () => {
    const icp = created().send('NETA', 'creation-date', { creationDate: day(1) });
    expect(icp.on(1)).toMatchObject({
      createdOn: day(1),
      status: 'READY',
      pricing: { lossFactorCode: 'NIL' },
    });
    expect(icp.history.map(({ state, replacedBy }) => `${state} ${replacedBy}`)).toEqual([
      ...[5, 6, 7, 8].map((number) => `replaced ${number}`),
      ...Array(4).fill('active null'),
    ]);
  });

  test('only earlier, only by its distributor, and only before the uplift', () => {
    const move = (icp, sender, on) => icp.refusal(sender, 'creation-date', { creationDate: day(on) });
    expect(
      [move(newIcp(), 'NETA', 2), move(newIcp(), 'NETB', 1), move(upliftedIcp(), 'NETA', 1)].flat(),
    ).toEqual(['226 creationDate', '217 creationDate', '225 creationDate']);
  });
});

describe('DM-020 to DM-040', () => {
  test('nothing goes before the creation date, and the creation cannot be reversed', () => {
    expect(newIcp().refusal('NETA', 'distributor', { network: network(1) })).toEqual([
      '216 network.eventDate',
    ]);
    expect(newIcp().refusal('NETA', 'distributor-reversal', { network: dated(2) })).toEqual([
      '221 network.eventDate',
    ]);
  });

  test('reversing the pricing of an ICP created READY makes it NEW', () => {
    expect(
      created()
        .send('NETA', 'distributor-reversal', { pricing: dated(2) })
        .events('status'),
    ).toEqual(['2 READY replaced', '2 NEW active']);
  });

  test('network pressure flows to the meters that run at it, and back on reversal', () => {
    const icp = upliftedIcp();
    for (const [on, atNetworkPressure] of [
      [6, 'Y'],
      [10, 'Y'],
      [12, 'N'],
    ])
      icp.send('META', 'metering', { metering: metering(on, { atNetworkPressure }) });
    const pressures = () => [7, 8, 10, 12].map((on) => icp.on(on).metering.meterPressure);

    icp.send('NETA', 'distributor', { network: network(8, { networkPressure: 200 }) });
    expect(pressures()).toEqual(['400.00', '200.00', '200.00', '2.75']);
    expect(icp.events('metering')).toEqual(['6 active', '10 replaced', '12 active', '10 active']);
    expect(icp.history.at(-1)).toMatchObject({
      owner: 'META',
      created: { by: 'NETA' },
      values: { meterPressure: '200.00' },
    });

    icp.send('NETA', 'distributor', { network: network(8, { networkPressure: 200, altitude: 9 }) });
    expect(icp.events('metering')).toHaveLength(4);
    icp.send('NETA', 'distributor-reversal', { network: dated(8) });
    expect([pressures(), icp.history.at(-1).values.meterPressure]).toEqual([
      ['400.00', '400.00', '400.00', '2.75'],
      '400.00',
    ]);
  });

  test('an ICP that the operator entered incomplete can still be maintained', () => {
    const icp = new Register();
    icp.ledger.put(ICP, { history: historyOf(firstEvents()), switches: [] });
    icp
      .send('NETA', 'distributor', { address: address(3) })
      .send('RETA', 'retailer', { status: status(4, 'ACTV') });
    expect(icp.on(4)).toMatchObject({ status: 'ACTV', address: { region: 'Taranaki' } });
  });
});

describe('DS-010', () => {
  const move = (icp, changes, on = 20) =>
    icp.refusal('operator', 'distributor-transfer', transfer(on, changes));

  test('the new distributor has the ICP from the day, and the old one keeps its past', () => {
    const icp = upliftedIcp().send(
      'operator',
      'distributor-transfer',
      transfer(20, { expectedRetailer: '' }),
    );
    expect(
      [19, 20].map((on) => `${icp.on(on).distributor} ${icp.on(on).gasGate} ${icp.on(on).status}`),
    ).toEqual(['NETA GATE0001 ACTC', 'NETB GATE0002 ACTC']);
    const may = (sender, on) => icp.offer(sender, 'distributor', { address: address(on) }).ok;
    expect([may('NETA', 20), may('NETB', 19), may('NETA', 19), may('NETB', 20)]).toEqual([
      false,
      false,
      true,
      true,
    ]);
    expect(icp.refusal('NETB', 'distributor-reversal', { network: dated(20) })).toEqual([
      '221 network.eventDate',
    ]);
  });

  test('it can make an ICP READY, or NEW again', () => {
    expect(newIcp().send('operator', 'distributor-transfer', transfer(20)).on(20).status).toBe('READY');
    expect(
      readyIcp()
        .send('operator', 'distributor-transfer', transfer(20, { expectedRetailer: '' }))
        .on(20).status,
    ).toBe('NEW');
  });

  test.each([
    [{ effectiveDate: day(19) }, '235 effectiveDate'],
    [{ effectiveDate: day(21) }, '203 effectiveDate'],
    [{ oldDistributor: 'NETB' }, '236 oldDistributor'],
    [{ newDistributor: 'NETA' }, '236 newDistributor'],
    [{ gasGate: 'GATE0001' }, '107 gasGate'],
    [{ altitude: 26 }, '237 altitude'],
    [{ networkPressure: '' }, '237 networkPressure'],
    [{ lossFactorCode: '' }, '101 lossFactorCode'],
  ])('%j is refused', (changes, found) => {
    expect(move(upliftedIcp(), changes)).toEqual([found]);
  });

  test('so is a decommissioned ICP, or one with a later network event', () => {
    expect(move(newIcp().send('NETA', 'distributor', { status: status(5, 'DECR') }))).toEqual(['230 icp']);
    const icp = readyIcp().send('NETA', 'distributor', { network: network(20) });
    icp.today = 19;
    expect(move(icp, {}, 19)).toEqual(['238 effectiveDate']);
  });

  test('a validation may look ahead, finds the same faults, and changes nothing', () => {
    const icp = readyIcp();
    const { history } = icp;
    expect([move(icp, { validateOnly: true }, 25), move(icp, { validateOnly: true, altitude: 1 })]).toEqual([
      [],
      ['237 altitude'],
    ]);
    expect(icp.history).toBe(history);
  });
});
