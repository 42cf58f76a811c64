import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readRows } from '../../../../rules/core/files/csv.ts';
import { readRecord } from '../../../../schemas/core/layouts/layout.ts';
import { EVENT_DETAIL } from '../../../../schemas/nz-gas/report/event-detail.ts';
import { faultsOf } from '../../../support/http.ts';
import { openMarket } from '../../support/store.ts';
import { enterHistories, FACTORY, HOUSE, MARKET, MISTAKE, SECTION, steady, switchHouse } from './register.ts';

let market;

beforeAll(async () => {
  market = await openMarket({ reference: MARKET });
  await enterHistories(market);
  await switchHouse(market);
  await market.moveClock('2027-03-24T09:00:00+13:00');
});
afterAll(() => market.close());

const path = (report, query) => `/v1/reports/${report}?${query}`;
const file = async (code, report, query = '', format = 'csv') =>
  (await market.as(code).read(path(report, `${query}&format=${format}`))).trimEnd().split('\r\n').map(steady);
const rows = async (...request) => (await file(...request)).slice(1);
const items = async (code, report, query = '') => (await market.as(code).read(path(report, query))).items;
const refusal = async (code, report, query = '') => {
  const { status, body } = await market.as(code).get(path(report, query));
  return [status, ...faultsOf(body)];
};

describe('PR-010', () => {
  const MARCH = 'from=2027-03-01&to=2027-03-31';
  const spans = async (code, query) =>
    (await items(code, 'PR-010', query)).map(({ icp, from, to }) => `${icp} ${from.slice(5)} ${to.slice(5)}`);
  const icps = async (code, query) => (await items(code, 'PR-010', query)).map(({ icp }) => icp);
  const house = [
    `DET,${HOUSE},01/02/2027,10/02/2027,24/03/2027,24/03/2027`,
    'NET-1,NETA,TST00100,GN,400,25,DOM,RETA,Riser,n1',
    'PRI-8,,P2,L1,,',
    'RET-9,RETB,4,GGRP,META,t1',
    'MET-7,M1,FRNT,Y,N,N,NONE,NONE,NONE,NONE,MP,,m1',
    'STA-6,ACTC,GAS,',
  ].join();

  test('has the specified columns, with or without addresses, in either version', async () => {
    const address = 'ADD-3,A,1,Rimu Road,Central,Hawera,0610,Taranaki,,a1';
    expect(await file('RETB', 'PR-010', 'address=Y')).toEqual([
      'HDR,RSICPLIST,GREG,RETB,24/03/2027,09:00:00,1,',
      `${house},${address},MET-7,N,2.75,N,5,1`,
    ]);
    expect(await rows('RETB', 'PR-010')).toEqual([`${house},MET-7,N,2.75,N,5,1`]);
    expect(await rows('RETB', 'PR-010', 'version=old')).toEqual([house]);
  });

  test('shows each change within the requester’s ownership, up to today, and no reversed event', async () => {
    expect(await spans('RETA', MARCH)).toEqual([
      `${HOUSE} 03-01 03-07`,
      `${FACTORY} 03-03 03-19`,
      `${FACTORY} 03-20 03-24`,
    ]);
    expect(await spans('RETB', MARCH)).toEqual([`${HOUSE} 03-08 03-14`, `${HOUSE} 03-15 03-24`]);
    expect(await spans('RETC', MARCH)).toEqual([]);
    expect(await spans('RETB', `${MARCH}&role=D,M`)).toEqual([]);
    expect(await icps('ALLA')).toEqual([HOUSE, SECTION, FACTORY, MISTAKE]);
  });

  test('ignores ownership for a list of ICPs or meters', async () => {
    expect(await icps('RETC', `icp=${MISTAKE}&meterIdentifier=m1,M3`)).toEqual([HOUSE, FACTORY, MISTAKE]);
  });

  test('filters by any values of each criterion, derived ones included', async () => {
    expect(await icps('NETA', 'status=READY,DECR&gasGate=TST00100')).toEqual([SECTION, MISTAKE]);
    expect(await items('NETA', 'PR-010', 'touMeter=Y')).toMatchObject([
      { icp: FACTORY, meterPressure: '400.00' },
    ]);
    expect(await icps('RETC', 'retailer=RETB')).toEqual([]);
  });

  test('shows a ready ICP to its meter owner and expected retailer, but never the placeholder', async () => {
    const [section] = await items('META', 'PR-010', 'status=READY');
    expect(section).toMatchObject({ icp: SECTION, meterOwner: 'META' });
    expect(Object.keys(section).filter((key) => /^retailer|commissioned/.test(key))).toEqual([]);
    expect(await icps('RETA', 'expectedRetailer=RETA')).toEqual([SECTION]);
    expect(await refusal('RETB', 'PR-010', 'expectedRetailer=RETA')).toEqual([403, '502 expectedRetailer']);
  });

  test.each([
    ['from=2027-03-10&to=2027-03-09', '500 to'],
    ['from=2027-03-25', '501 from'],
    ['retailer=RETZ', '107 retailer'],
    ['status=ACTC,LIVE', '102 status[1]'],
    ['colour=red', '103 colour'],
  ])('refuses %s', async (query, fault) => {
    expect(await refusal('NETA', 'PR-010', query)).toEqual([422, fault]);
  });
});

describe('PR-030', () => {
  const audits = async (code, query) =>
    (await items(code, 'PR-030', query)).map(({ icp, auditNumber }) => steady(`${icp[9]} ${auditNumber}`));

  test('gives a switch’s events and accepted messages, with their times of receipt', async () => {
    expect(await rows('RETB', 'PR-030', 'eventType=Retailer,Switching')).toEqual([
      `DET,${HOUSE},Retailer,RET-9,08/03/2027,08/03/2027 11:00:00,RETA,,Active,,,,,RETB,4,GGRP,META,t1`,
      `DET,${HOUSE},Switch,RET-9,08/03/2027,08/03/2027 11:00:00,RETA,,Active,,,,,RETA,RETB`,
      `DET,${HOUSE},GNT,GNT-n,08/03/2027,01/03/2027 09:00:00,RETB,gnt.txt,Active,,,,,RETB,,1,Rimu Road,,,,,,,S,4,GGRP,The Occupier,Y,g1`,
      `DET,${HOUSE},GAN,GAN-n,08/03/2027,08/03/2027 11:00:00,RETA,,Active,,,,,RETA,AA,08/03/2027,`,
      `DET,${HOUSE},GTN,GTN-n,08/03/2027,08/03/2027 11:00:00,RETA,,Active,,,,,RETA,08/03/2027,24,META,1,t1`,
    ]);
  });

  test('gives replaced and reversed events on request, with who ended them', async () => {
    const query = `icp=${FACTORY}&eventType=Pricing,Status&to=2027-03-12`;
    const all = await rows('RETC', 'PR-030', `${query}&includeReversed=Y`);
    expect([all[0], all[4]]).toEqual([
      `DET,${FACTORY},Pricing,PRI-2,01/02/2027,01/02/2027 10:00:00,NETA,NETA-02-01.txt,Replaced,02/02/2027 10:00:00,NETA,NETA-02-02.txt,PRI-5,,P1,WRONG,,`,
      `DET,${FACTORY},Status,STA-9,12/03/2027,12/03/2027 10:00:00,RETA,RETA-03-12.txt,Reversed,13/03/2027 10:00:00,RETA,RETA-03-13.txt,,ACTV,GAS,`,
    ]);
    expect(await audits('RETC', query)).toEqual(['3 PRI-5', '3 STA-4', '3 STA-7']);
  });

  test('gives metering in either version', async () => {
    const old = `DET,${HOUSE},Metering,MET-7,10/02/2027,10/02/2027 10:00:00,META,META-02-10.txt,Active,,,,,M1,FRNT,Y,N,N,NONE,NONE,NONE,NONE,MP,,m1`;
    const query = 'meterIdentifier=M1&eventType=Metering';
    expect(await rows('META', 'PR-030', query)).toEqual([`${old},N,2.75,N,5,1`]);
    expect(await rows('META', 'PR-030', `${query}&version=old`)).toEqual([old]);
  });

  test('keeps a participant to its ownership, the event that ended it, and its switches', async () => {
    expect((await audits('RETA')).filter((each) => each.startsWith('1'))).toEqual(
      ['STA-6', 'RET-5', 'RET-9', 'MET-7', 'RET-9', 'GNT-n', 'GAN-n', 'GTN-n'].map((each) => `1 ${each}`),
    );
    expect(await audits('RETC')).toEqual([]);
    expect(await audits('META', 'from=2027-03-09&to=2027-03-16')).toEqual(['1 PRI-8', '2 MET-8']);
    expect(await items('RETC', 'PR-030', `icp=${HOUSE}&eventType=GNT`)).toEqual([
      expect.not.objectContaining({ consumerName: 'The Occupier' }),
    ]);
  });

  test('selects by date of entry or by owner, and sorts by type', async () => {
    expect(await audits('GICX', 'selectBy=audit&from=2027-03-15&to=2027-03-15&sortBy=type')).toEqual([
      '2 NET-4',
      '2 PRI-5',
      '1 PRI-8',
      '2 STA-6',
    ]);
    expect(await audits('NETA', 'retailer=RETB&eventType=Pricing')).toEqual(['1 PRI-8']);
  });

  test('reads back, by its own layouts, to what the JSON says', async () => {
    const text = await market.operator.read(path('PR-030', 'includeReversed=Y&format=csv'));
    const read = readRows(text)
      .value.slice(1)
      .map(({ cells }) => readRecord(EVENT_DETAIL[cells[2]], cells).value);
    // 29 events entered less a placeholder; and the switch's event, its Switch row and three messages.
    expect(read).toHaveLength(33);
    expect(read).toEqual(await items('operator', 'PR-030', 'includeReversed=Y'));
  });
});

test('PR-140 gives the chosen columns as a spreadsheet, where a protocol file keeps its bytes', async () => {
  expect(await file('RETA', 'PR-140', 'fields=switchDate,propertyName,retailer')).toEqual([
    'ICP Identifier,Switch Date,Address Property Name,Responsible Retailer Code',
    `${FACTORY},03/03/2027,"'=Works, ""East""",RETA`,
  ]);
  expect((await rows('RETA', 'PR-160'))[0]).toContain(',"=Works, ""East""",');
  expect((await rows('RETA', 'PR-160', '', 'spreadsheet'))[0]).toContain(`,"'=Works, ""East""",`);
});

test('PR-160 lists what is owned today, in its own order of columns', async () => {
  const old = [
    `DET,${HOUSE},01/02/2027,10/02/2027,24/03/2027,24/03/2027,NET-1,NETA,TST00100,GN,25,DOM,Riser,RETA,n1`,
    'PRI-8,,P2,L1,,,RET-9,RETB,4,GGRP,META,t1,MET-7,M1,FRNT,Y,N,N,NONE,NONE,NONE,NONE,MP,,m1,STA-6,ACTC,GAS,',
    'ADD-3,A,1,Taranaki,Rimu Road,Central,Hawera,0610,,a1,MET-7',
  ].join();
  expect(await rows('RETB', 'PR-160', 'version=old')).toEqual([old]);
  expect(await rows('RETB', 'PR-160')).toEqual([`${old},N,2.75,N,5,1`]);
});

test.each([
  ['RETA', '010 020 030 040 060 070 110 120 140 160 170 180 190 210 240'],
  ['NETA', '010 020 030 060 070 110 120 140 160 180'],
  ['META', '010 020 030 060 070 120 140 160 180 240'],
  ['ALLA', '010 120 220'],
  ['GICX', '010 020 030 040 060 070 110 120 140 160 180 190 210 220 230 240 250'],
  ['TSOA', ''],
])('%s is offered its own reports, and each path answers', async (code, expected) => {
  const offered = (await market.as(code).read('/v1/reports')).items.filter((each) =>
    each.code.startsWith('PR-'),
  );
  expect([...new Set(offered.map((each) => each.code.slice(3)))].sort().join(' ')).toBe(expected);
  for (const { path } of offered) await market.as(code).read(path);
});

test.each([
  ['TSOA', 'PR-010', ''],
  ['ALLA', 'PR-030', ''],
  ['META', 'PR-110/detail', ''],
  ['RETA', 'PR-110/detail', 'participant=NETA'],
  ['NETA', 'PR-210', ''],
  ['RETA', 'PR-210', 'retailer=RETA RETB'],
])('%s may not have %s %s', async (...request) => {
  expect((await refusal(...request))[0]).toBe(403);
});
