import { describe, expect, test } from 'vitest';
import { recordWriter } from '../../../../../rules/core/files/record-writer.ts';
import {
  incidentsOfRun,
  incidentsOnTimeline,
} from '../../../../../rules/nz-gas/allocation/cycle/incidents.ts';
import { accuracyReports, billedReport } from '../../../../../rules/nz-gas/allocation/reports/comparisons.ts';
import {
  incidentReport,
  readingFrequencyReport,
} from '../../../../../rules/nz-gas/allocation/reports/compliance.ts';
import {
  annualFactorReport,
  gateRegister,
  profileRegister,
} from '../../../../../rules/nz-gas/allocation/reports/reference.ts';
import { GAM020, GAR140 } from '../../../../../schemas/nz-gas/allocation/report-layouts.ts';
import { nz } from '../../../../support/rules/clock.ts';
import { july, june } from '../support/files.ts';
import { AAA, aMarket, BBB, DDD, gate, NDP, NDP1, NDP2, NOTIONAL, trades } from '../support/market.ts';
import { accepted, allocate, aRun, linesOf } from '../support/month.ts';
import { groupTotal, julyRun, LISTS } from '../support/reported.ts';

const gasGates = [...LISTS.gasGates, ...NOTIONAL];
const occasion = (lists = {}, period = '2025-07', at = '2025-08-07 07:00') => ({
  period,
  at: nz(at),
  refData: aMarket({ gasGates, ...lists }),
});
const used = (retailer, gasGate, group, consumed) => groupTotal(retailer, gasGate, group, { consumed });

describe('GAR050', () => {
  const revision = {
    period: '2024-06',
    initial: [
      used('RETA', AAA, '1', 999),
      used('RETA', AAA, '4', 40),
      used('RETA', AAA, '6', 50),
      used('RETA', BBB, '6', 10),
      used('RETB', AAA, '6', 10),
    ],
    final: [used('RETA', AAA, '6', 120), used('RETA', BBB, '6', 0), used('RETC', AAA, '5', 10)],
  };
  const reports = accuracyReports(occasion({ consents: [{ retailer: 'RETA', recipient: 'NETA' }] }), [
    revision,
  ]);
  const to = (code) => reports.find(({ recipients }) => recipients.includes(code));

  test('shows every retailer to retailers and the industry body, with zero and missing finals apart', () => {
    expect(to('RETB').name).toBe('ALLA_G_RETB_GAR050_202507_20250807_070000.TXT');
    for (const code of ['RETB', 'GICX']) {
      expect(linesOf(to(code))).toEqual([
        `HDR,GAR050,ALLA,APAR,${code},07/08/2025,07:00:00,4`,
        'DET,06/2024,RETA,AAA00100,NETA,90.000,120.000,25.00',
        'DET,06/2024,RETA,BBB00100,NETB,10.000,0.000,0.00',
        'DET,06/2024,RETB,AAA00100,NETA,10.000,,',
        'DET,06/2024,RETC,AAA00100,NETA,0.000,10.000,100.00',
      ]);
    }
  });

  test('shows a distributor only consenting retailers on its network, and a TSO nothing', () => {
    expect(reports.flatMap(({ recipients }) => recipients)).toEqual(['RETA', 'RETB', 'RETC', 'GICX', 'NETA']);
    expect(linesOf(to('NETA')).slice(1)).toEqual(['DET,06/2024,RETA,AAA00100,NETA,90.000,120.000,25.00']);
  });
});

describe('GAR080', () => {
  const report = (files, consumed = []) => billedReport(occasion(), accepted(files), consumed);
  const atGates = july.billed('RETA', { gate: NDP1, gj: 10 }, { gate: NDP2, gj: 20 });

  test('sets each month’s latest billing against consumption to the month before, without exempt gates', () => {
    const files = [
      june.billed('RETA', { gj: 500 }),
      july.billed('RETA', { gj: 999 }, { gate: BBB, network: 'NETB', gj: 5 }, { gate: DDD, gj: 5 }),
      july.billed('RETA', { gj: -20 }),
    ];
    const consumed = [used('RETA', AAA, '1', 300), used('RETA', AAA, '6', 200), used('RETB', AAA, '6', 7)];
    const made = report(files, [...consumed, used('RETA', BBB, '6', 5)]);

    expect(made).toMatchObject({
      name: 'ALLA_G_GASW_GAR080_202506_20250807_070000.TXT',
      recipients: ['GASW'],
    });
    expect(linesOf(made)).toEqual([
      'HDR,GAR080,ALLA,APAR,GASW,07/08/2025,07:00:00,2',
      'DET,06/2025,RETA,AAA00100,NETA,480.000,500.000,-20.000,96.00',
      'DET,06/2025,RETB,AAA00100,NETA,0.000,7.000,-7.000,0.00',
    ]);
  });

  test('rolls billing up to the notional delivery point', () => {
    expect(linesOf(report([atGates]))[1]).toBe('DET,06/2025,RETA,NDP00100,NETA,30.000,0.000,30.000,0.00');
  });

  test('counts billing once when it is sent again at the notional delivery point', () => {
    const lines = linesOf(report([atGates, july.billed('RETA', { gate: NDP, gj: 33 })]));

    expect(lines[1]).toBe('DET,06/2025,RETA,NDP00100,NETA,33.000,0.000,33.000,0.00');
  });
});

test('GAR090 has the coming gas year’s factors for allocated gates that are not exempt', () => {
  const from = '2025-10-01';
  const calculated = { touProportion: '0.8742', volatileMonths: 10 };
  const annualFactors = [
    { gasGate: AAA, from: '2024-10-01', aufg: '1.5' },
    { gasGate: AAA, from, aufg: '1.0038', g1m: true, assessment: 'C', calculated },
    { gasGate: BBB, from, aufg: '1.1' },
    { gasGate: NDP, from, aufg: '1.008', assessment: 'Y' },
    { gasGate: NDP1, from, aufg: '1.2' },
  ];
  const report = annualFactorReport(occasion({ annualFactors }, '2025-06', '2025-07-01 07:00'));

  expect(report).toMatchObject({
    name: 'ALLA_G_GASW_GAR090_202510_20250701_070000.TXT',
    recipients: ['GASW'],
  });
  expect(linesOf(report)).toEqual([
    'HDR,GAR090,ALLA,APAR,GASW,01/07/2025,07:00:00,2',
    'DET,01/10/2025,30/09/2026,AAA00100,NETA,1.0038,C,Y,0.8742,10',
    'DET,01/10/2025,30/09/2026,NDP00100,NETA,1.0080,Y,N,0.0000,0',
  ]);
});

describe('GAR100', () => {
  const sent = (period, fourMonthPercent, twelveMonthPercent) => ({
    retailer: 'RETA',
    period,
    fourMonthPercent,
    twelveMonthPercent,
  });
  const submitted = [
    sent('2024-08', '0', '100'),
    sent('2025-06', '89.99', '99.99'),
    sent('2025-07', '50', '50'),
    sent('2025-07', '90', '100'),
  ];
  const UNSENT = '0.00,'.repeat(9);

  test('has 12 months under their names, starring those below the threshold but not those unsent', () => {
    const report = readingFrequencyReport(occasion(), submitted);

    expect(report).toMatchObject({
      name: 'ALLA_G_GICX_GAR100_202507_20250807_070000.TXT',
      recipients: ['GICX'],
    });
    expect(linesOf(report)).toEqual([
      'HDR,GAR100,ALLA,APAR,GICX,07/08/2025,07:00:00,2',
      'Record Type,Retailer,Rolling Month,August 2024,September 2024,October 2024,November 2024,' +
        'December 2024,January 2025,February 2025,March 2025,April 2025,May 2025,June 2025,July 2025',
      `DET,RETA,4 Month,0.00*,${UNSENT}89.99*,90.00`,
      `DET,RETA,12 Month,100.00,${UNSENT}99.99*,100.00`,
    ]);
  });

  test('judges each month by the threshold of its time', () => {
    const allocationSettings = [
      { fourMonthReadPercent: '80' },
      { from: '2025-07-01', fourMonthReadPercent: '95' },
    ];

    expect(linesOf(readingFrequencyReport(occasion({ allocationSettings }), submitted))[2]).toBe(
      `DET,RETA,4 Month,0.00*,${UNSENT}89.99,90.00*`,
    );
  });
});

describe('GAR120', () => {
  const whoAndWhat = (run) => incidentsOfRun(run).map(({ participant, type }) => `${participant} ${type}`);

  test('has breaches and their withdrawal, and nothing else from a timeline', () => {
    const entry = (type, summary) => ({ at: nz('2025-08-06 12:00'), type, concerns: 'RETB', summary });
    const timeline = [entry('breach', 'Late, again'), entry('met', 'Met'), entry('breachCleared', 'In time')];
    const report = incidentReport(occasion(), incidentsOnTimeline('2025-07', timeline));

    expect(report).toMatchObject({
      name: 'ALLA_G_GICX_GAR120_202507_20250807_070000.TXT',
      recipients: ['GICX'],
    });
    expect(linesOf(report)).toEqual([
      'HDR,GAR120,ALLA,APAR,GICX,07/08/2025,07:00:00,2',
      'DET,06/08/2025,12:00:00,07/2025,RETB,Deadline missed,"Late, again"',
      'DET,06/08/2025,12:00:00,07/2025,RETB,Breach withdrawn,In time',
    ]);
  });

  test('excuses a newcomer’s silence at the initial allocation only', () => {
    const trading = [trades('RETA'), trades('RETB', AAA, { from: '2025-07-01' })];
    const month = allocate([july.injection(AAA, 1), july.monthly('RETA', { gj: 31 })], { trading });

    expect(whoAndWhat(aRun(month))).toEqual([]);
    expect(whoAndWhat(aRun(month, { stage: 'interim' }))).toEqual(['RETB Missing information']);
  });

  test('names at the final a retailer whose initial figure was past the limit, and not one at it', () => {
    // The finals are 400, 1000 and 155.
    const initial = [used('RETA', AAA, '6', 360), used('RETB', AAA, '4', 1101), used('RETB', BBB, '3', 155)];
    const limited = {
      lists: { allocationSettings: [{ initialAccuracyPercent: '10' }] },
      earlier: { initial },
    };

    expect(whoAndWhat(julyRun({ ...limited, stage: 'final' }))).toEqual([
      'RETB Inaccurate initial submission',
    ]);
    expect(whoAndWhat(julyRun({ ...limited, stage: 'interim' }))).toEqual([]);
    expect(whoAndWhat(julyRun({ earlier: { initial }, stage: 'final' }))).toEqual([]);
  });
});

describe('the registers', () => {
  const written = (layout, records) => records.map(recordWriter(layout)).map((line) => line.trimEnd());

  test('GAR140 keeps every entry, with who made it and who replaced it', () => {
    const version = (at, changedBy, ...gates) => ({
      gasGates: aMarket({ gasGates: gates }).gasGates,
      changedAt: nz(at),
      changedBy,
    });
    const first = gate(AAA, { noticeDate: '2024-09-01', from: '2024-10-01' });
    const embedded = gate(BBB, { type: 'EN', parent: AAA, name: 'Town, east' });
    const versions = [
      version('2024-09-02', 'operator', first, embedded),
      version('2025-01-06', 'GICX', { ...first, metering: 'unmetered' }, embedded),
    ];

    expect(written(GAR140, gateRegister(versions))).toEqual([
      'DET,AAA00100,A gate,GN,NETA,TSOA,,,01/09/2024,01/10/2024,,02/09/2024 10:00:00,operator,06/01/2025 10:00:00,GICX',
      'DET,AAA00100,A gate,UN,NETA,TSOA,,,01/09/2024,01/10/2024,,06/01/2025 10:00:00,GICX,,',
      'DET,BBB00100,"Town, east",EN,NETA,TSOA,AAA00100,,,,,02/09/2024 10:00:00,operator,,',
    ]);
  });

  test('GAM020 has each profile’s type and owner, and it expires the day after its last', () => {
    const dates = { submitted: '2024-08-15', from: '2024-10-01', to: '2025-09-30' };
    const profiles = [
      { code: 'S001', retailers: ['RETA', 'RETB'], owner: 'RETB', ...dates },
      { code: 'D001', retailers: ['RETC'] },
    ];

    expect(written(GAM020, profileRegister(aMarket({ profiles })))).toEqual([
      'DET,D001,D,,,,RETC',
      'DET,S001,S,01/10/2024,15/08/2024,01/10/2025,RETB',
    ]);
  });
});
