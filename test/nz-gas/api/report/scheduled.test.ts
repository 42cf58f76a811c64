import { MockActivityEnvironment } from '@temporalio/testing';
import { expect, test, vi } from 'vitest';
import { nzReportActivities } from '../../../../activities/nz-gas/report/index.ts';
import {
  actAs,
  advanceClock,
  loadMarket,
  signInToSandbox,
  signOut,
  timersCatchUp,
} from '../../../../client/index.ts';
import { giepTransfers } from '../../../../db/nz-gas/exchange/tables.ts';
import { savePreferences } from '../../../../db/nz-gas/notification/preferences.ts';
import { addIssues, latestPeriods, openIssues } from '../../../../db/nz-gas/report/issues.ts';
import { NZ_REPORT, REPORT_TIMETABLE } from '../../../../schemas/nz-gas/report/kind.ts';
import { REGISTRY_REPORTS } from '../../../../schemas/nz-gas/report/reports.ts';
import { workflowIdOf } from '../../../../workflows/core/definitions.ts';
import { keepHistory } from '../../../support/histories.ts';
import { faultsOf } from '../../../support/http.ts';
import { step } from '../../../support/step.ts';
import { ownMarket } from '../../support/store.ts';
import { enterHistories, FACTORY, HOUSE, MARKET, SECTION, steady, switchHouse } from './register.ts';

const CODES = MARKET.participants.map(({ code }) => code);
const PATIENCE = 60_000;
let market;

async function allIssued() {
  expect(await timersCatchUp(market.engine, PATIENCE)).toBe(0);
  await vi.waitUntil(async () => (await openIssues(market.engine.db)).length === 0, PATIENCE);
}

const request = (type, sender, ...rows) =>
  [`HDR,${type},${sender},GREG,08/03/2027,11:00:00,${rows.length},ref 7`, ...rows].join('\r\n');
const files = async (code, name) =>
  (await market.as(code).mail(REGISTRY_REPORTS[name].fileType)).map(({ rows }) => rows.map(steady));
const latest = async (code, name) => (await files(code, name)).at(-1).slice(1);
const historyOf = (subject) =>
  market.temporal.workflow.getHandle(workflowIdOf(market.store.id, subject)).fetchHistory();

const OWNERS = 'RETA RETB RETC NETA META GICX';
const AUDIENCES = {
  'PR-020/retailer': 'RETA RETB RETC',
  'PR-020/distributor': 'NETA',
  'PR-020/meter-owner': 'META',
  'PR-020/all': 'GICX',
  'PR-040/historical-summary': 'GICX',
  'PR-040/historical-detail': 'GICX',
  'PR-040/current-summary': 'GICX',
  'PR-040/current-detail': 'GICX',
  'PR-070/icps': OWNERS,
  'PR-070/activity': OWNERS,
  'PR-110/summary': 'GICX',
  'PR-110/detail': 'GICX',
  'PR-120': `${OWNERS} ALLA`,
  'PR-170': 'RETA RETA RETA',
  'PR-180': 'RETA',
  // The store opened the day before March's fell due.
  'PR-190': 'RETA RETA RETB RETB RETC RETC GICX GICX',
  'PR-210': 'GICX',
  'PR-220': 'GICX ALLA',
  'PR-230': 'GICX',
  'PR-240': 'RETA RETB RETC META GICX',
};

const mismatch = `DET,08/03/2027,08/03/2027,${HOUSE},RETA,RETB,META,MP`;
const section = 'NETA,01/03/2027,A,2,Rimu Road,Central,Hawera,0610,Taranaki,,';

/** The last of each report that a participant has after March, without its header. */
const MARCH_REPORTS = [
  [
    'PR-040/historical-detail',
    'GICX',
    ['GAN', 'GNW', 'GTN'].map(
      (type) => `DET,S,${type},RETA,RETB,${HOUSE},01/03/2027,03/03/2027,08/03/2027,3,N`,
    ),
  ],
  [
    'PR-070/icps',
    'RETC',
    [
      'Month,Set,Gas Gate,Participant,Status,ICPs',
      ...[
        ...['Retailer,,,DECR', 'Retailer,,,READY', 'Retailer,,RETA,INACT', 'Retailer,,RETB,ACTC'],
        ...['ACTC', 'DECR', 'INACT', 'READY'].map((status) => `Distributor,,NETA,${status}`),
        ...[',DECR', 'META,ACTC', 'META,INACT', 'META,READY'].map((rest) => `Meter owner,,${rest}`),
        ...['100,,ACTC', '100,,DECR', '100,,READY', '200,,INACT'].map((rest) => `Gas gate,TST00${rest}`),
        ...['100,,DECR', '100,,READY', '100,RETB,ACTC', '200,RETA,INACT'].map(
          (rest) => `Gas gate and retailer,TST00${rest}`,
        ),
      ].map((row) => `03/2027,${row},1`),
    ],
  ],
  [
    'PR-110/detail',
    'GICX',
    [
      `DET,NETA,DST,15/03/2027,09/03/2027,2,${SECTION},${section},TST00100,GN,400,25,DOM,,RETA,,,P1,L1,,`,
      'DET,NETA,GGT,08/03/2027,22/03/2027,10,,NETA,TST00400,Sudden gate,,,,22/03/2027,,GN,metered,,Y,,,,',
      'DET,NETA,LFC,08/03/2027,01/04/2027,4,,NETA,L2,01/04/2027,',
      `DET,NETA,NEW,08/03/2027,01/03/2027,3,${SECTION},${section}`,
      `DET,RETA,RET,10/03/2027,03/03/2027,3,${FACTORY},RETA,2,XTOU,META,`,
    ],
  ],
  [
    'PR-110/summary',
    'GICX',
    ['NETA,DST', 'NETA,GGT', 'NETA,LFC', 'NETA,NEW', 'RETA,RET'].map((row) => `DET,03/2027,${row},1`),
  ],
  [
    'PR-120',
    'ALLA',
    [
      'DET,NETA,TST00100,Test gate,,,,,,GN,metered,TSOA,,,,,,01/03/2027 09:00:00,operator,,',
      'DET,NETA,TST00200,Second gate,,TST00900,,,,GN,metered,,,,,,,01/03/2027 09:00:00,operator,,',
      'DET,NETA,TST00400,Sudden gate,,,,22/03/2027,,GN,metered,,Y,,,,,08/03/2027 11:00:00,operator,,',
      'DET,NETA,TST00900,Notional,,,,,,ND,metered,,,,,,,01/03/2027 09:00:00,operator,,',
    ],
  ],
  ['PR-170', 'RETA', [SECTION]],
  [
    'PR-180',
    'RETA',
    [
      'DET,08/03/2027,11:00:00,Logon,RETA,#demo,Signed in (1 of 1)',
      'DET,08/03/2027,11:00:00,Logoff,RETA,#demo,Signed out',
    ],
  ],
  [
    'PR-190',
    'RETC',
    ['RETA,1,3,0.333333', 'RETB,1,3,0.333333', 'RETC,0,3,0.000000'].map((row) => `DET,04/2027,${row}`),
  ],
  ['PR-210', 'GICX', [`DET,${HOUSE},S,RETA,RETB,01/03/2027,08/03/2027,08/03/2027,4,ACTC,TST00100,5,`]],
  [
    'PR-220',
    'ALLA',
    [
      `DET,Mar-27,TST00100,RETA,10/02/2027,07/03/2027,${HOUSE}`,
      `DET,Mar-27,TST00100,RETB,08/03/2027,31/12/9999,${HOUSE}`,
      `DET,Mar-27,TST00200,RETA,03/03/2027,19/03/2027,${FACTORY}`,
    ],
  ],
  [
    'PR-230',
    'GICX',
    [
      'Month,Participant,Uploads,Uploads KB,Downloads,Downloads KB,Rejects',
      '032027,NETA,0,0,1,700,0',
      '032027,RETA,1,700,0,0,0',
    ],
  ],
  ['PR-240', 'GICX', [mismatch]],
  ['PR-240', 'RETB', [mismatch]],
  ['PR-240', 'META', [mismatch]],
  ['PR-240', 'RETC', []],
  [
    'PR-250/summary',
    'GICX',
    [
      'DET,TST00100,TST00100,,DECR,,1',
      'DET,TST00100,TST00100,,READY,,1',
      'DET,TST00100,TST00100,RETB,ACTC,4,1',
      'DET,TST00200,TST00900,RETA,INACT,2,1',
    ],
  ],
  ['PR-250/list', 'GICX', [`DET,${FACTORY},TST00200,TST00900,RETA,INACT,2,03/03/2027`]],
];

test('a month of reports, asked for by file and then issued by the timetable', async () => {
  market = await ownMarket({ reference: MARKET, worker: false, verdictWaitMs: 30_000 });
  await enterHistories(market);
  await market.startWorker();
  await vi.waitUntil(async () => (await latestPeriods(market.engine.db)).size > 0, PATIENCE);

  await step('a new store gets no back numbers', async () => {
    await allIssued();
    expect(await market.as('GICX').all('/v1/mailbox')).toEqual([]);
  });

  await step('a request is acknowledged, and answered in the sender’s file version', async () => {
    await switchHouse(market);
    await savePreferences(market.engine.db, 'RETC', { fileVersion: 'old' });
    const text = request(
      'RQICPLIST',
      'RETC',
      `DET,icp,${HOUSE}`,
      `DET,ICP,${FACTORY}`,
      'DET,from,07/03/2027',
    );
    expect(await market.as('RETC').upload('list.txt', text)).toMatchObject({ accepted: 1, errors: [] });
    await market.as('RETC').upload('list.txt', text);
    await allIssued();

    const [[header, ...rows], ...repeats] = await files('RETC', 'PR-010');
    expect(header).toBe('HDR,RSICPLIST,GREG,RETC,08/03/2027,11:00:00,3,ref 7');
    expect(
      rows.map((row) => row.split(',')).map((cells) => [cells[1], cells[4], cells[5], cells.length]),
    ).toEqual([
      [HOUSE, '07/03/2027', '07/03/2027', 45],
      [HOUSE, '08/03/2027', '08/03/2027', 45],
      [FACTORY, '07/03/2027', '08/03/2027', 45],
    ]);
    expect(repeats).toEqual([]);
    await keepHistory('nz-report-request', await historyOf({ kind: NZ_REPORT, subject: 'RETC' }));
  });

  await step('the wrong participant is refused, with the line, and gets no report', async () => {
    const others = await market
      .as('RETC')
      .upload('length.txt', request('RQSWLENGTH', 'RETC', 'DET,retailer,RETA'));
    expect(others.errors).toMatchObject([{ code: '502', line: 2 }]);
    expect(faultsOf(await market.as('META').upload('length.txt', request('RQSWLENGTH', 'META')))).toEqual([
      '111 null',
    ]);
    expect(await files('RETC', 'PR-210')).toEqual([]);
  });

  await step('PR-060 logs a participant’s own files, by type', async () => {
    const log = async (query) => (await market.as('RETC').read(`/v1/reports/PR-060?${query}`)).items;
    expect(
      (await log('fileType=icpLists'))
        .map(({ action, fileName }) => `${action} ${fileName.slice(0, 9)}`)
        .sort(),
    ).toEqual(['Processed list.txt', 'Received list.txt', 'Sent RSICPLIST']);
    expect(await log('fileType=acknowledgements')).toMatchObject(
      Array(2).fill({ action: 'Sent', date: '2027-03-08' }),
    );
    expect(await log('fileType=switching&from=2027-03-01')).toEqual([]);
  });

  await step('a month goes by', async () => {
    const { engine } = market;
    await signOut(await signInToSandbox(engine, 'RETA'));
    await market.as('RETA').read(`/v1/nz/icps/${HOUSE}`);
    const gate = {
      code: 'TST00400',
      name: 'Sudden gate',
      type: 'GN',
      network: 'NETA',
      from: '2027-03-22',
      shared: true,
    };
    const lossFactorCodes = [{ owner: 'NETA', code: 'L2', from: '2027-04-01' }];
    await loadMarket(
      await actAs(engine, 'operator'),
      { gasGates: [gate], lossFactorCodes },
      { note: 'At short notice' },
    );
    const transfer = { sender: 'RETA', recipient: 'NETA', name: 'f', deliveredAs: 'f', size: 700 };
    await engine.db.insert(giepTransfers).values([
      { ...transfer, fileId: 1, arrivedAt: new Date('2027-03-31T23:59:00+13:00') },
      { ...transfer, fileId: 2, arrivedAt: new Date('2027-04-01T00:00:00+13:00') },
    ]);
    // Nothing runs until the second business day.
    await market.stopWorker();
    await advanceClock(engine, new Date('2027-04-02T09:00:00+13:00'));
    await market.startWorker();
    await allIssued();
  });

  await step('each report goes once to its own audience, however often the timetable looks', async () => {
    await keepHistory('nz-report-timetable', await historyOf(REPORT_TIMETABLE));
    await market.moveClock('2027-04-02T11:00:00+13:00');
    await allIssued();
    const boxes = await Promise.all(CODES.map((code) => market.as(code).all('/v1/mailbox')));
    const holders = (name) =>
      CODES.flatMap((code, at) =>
        boxes[at].filter(({ type }) => type === REGISTRY_REPORTS[name].fileType).map(() => code),
      );
    expect(Object.fromEntries(Object.keys(AUDIENCES).map((name) => [name, holders(name).join(' ')]))).toEqual(
      AUDIENCES,
    );
    // Each of the two jumps of the clock catches up on seven days.
    expect(holders('PR-250/list')).toEqual(Array(14).fill('GICX'));
  });

  await step('PR-020 covers the month for an owner, and its last day for the industry body', async () => {
    const spans = async (...report) =>
      (await latest(...report))
        .map((row) => row.split(','))
        .map((cells) => `${cells[1][9]} ${cells[4]} ${cells[5]}`);
    expect(await spans('RETA', 'PR-020/retailer')).toEqual([
      '1 01/03/2027 07/03/2027',
      '3 03/03/2027 19/03/2027',
      '3 20/03/2027 31/03/2027',
    ]);
    expect(await spans('GICX', 'PR-020/all')).toEqual([1, 2, 3].map((icp) => `${icp} 31/03/2027 31/03/2027`));
    expect((await latest('GICX', 'PR-020/all'))[0]).toContain('Rimu Road');
  });

  for (const [name, code, rows] of MARCH_REPORTS)
    expect.soft(await latest(code, name), `${name} for ${code}`).toEqual(rows);

  await step('PR-070 counts enquiries, changes and accepted messages', async () => {
    const [headings, ...rows] = await latest('NETA', 'PR-070/activity');
    expect([headings, rows[0]]).toEqual(['Month,Statistic,Value', '03/2027,ICP online enquiries,1']);
    expect(rows.map((row) => Number(row.split(',')[2]))).toEqual([
      1, 2, 3, 1, 2, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0,
    ]);
  });

  await step('a participant that asks gets only its own breaches and switches', async () => {
    const items = async (code, path) => (await market.as(code).read(`/v1/reports/${path}`)).items;
    expect(await items('RETA', 'PR-110/detail')).toMatchObject([{ maintenanceType: 'RET' }]);
    expect(await items('NETA', 'PR-110/summary?breachType=NEW,DST&to=2027-03-14')).toMatchObject([
      { maintenanceType: 'NEW' },
    ]);
    expect(await items('RETB', 'PR-210?searchBy=GNT&to=2027-03-01')).toMatchObject([{ icp: HOUSE }]);
    expect(await items('RETB', 'PR-210?to=2027-03-01')).toEqual([]);
    expect(await items('RETC', 'PR-210')).toEqual([]);
  });

  await step('two workers that take the same issue send it once', async () => {
    const { db, clock, markets } = market.engine;
    await addIssues(db, [{ report: 'PR-220', period: '2027-05' }]);
    const ids = await openIssues(db);
    const { issueReports } = nzReportActivities({ db, clock, markets });
    await new MockActivityEnvironment().run(() => Promise.allSettled([issueReports(ids), issueReports(ids)]));
    // Nothing has changed since the last report, so this one has only its header.
    expect((await files('ALLA', 'PR-220')).slice(1)).toEqual([
      ['HDR,RSAUGASGTE,GREG,ALLA,02/04/2027,11:00:00,0,Consumption period Apr-27'],
    ]);
  });
});
