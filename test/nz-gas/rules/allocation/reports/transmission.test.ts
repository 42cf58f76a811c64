import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { bytesOf } from '../../../../../rules/core/runs/drafts.ts';
import { july, range } from '../support/files.ts';
import { AAA, BBB, contract, gate, NDP1, NDP2, NOTIONAL } from '../support/market.ts';
import { allocate, aRun, linesOf } from '../support/month.ts';
import { detailsTo, julyRun, onTheFirst, recipientsOf, reportTo } from '../support/reported.ts';

const TITLES = 'Welded Point ID,Date,Shipper ID,Contract ID,Delivered Energy';
const unzipped = (run, tso) => unzipSync(bytesOf(reportTo(run, 'GAR130', tso)));
const everyDay = (point, rest) => range(1, 31).map((day) => `${point},${day}/07/2025,${rest}`);

describe('GAR130', () => {
  test('is a ZIP of the TSO’s own welded points, each with titles, days, a total and a blank row', () => {
    const files = unzipped(julyRun(), 'TSOB');
    const days = [...everyDay(BBB, 'RETA,2100,16.5'), ...everyDay(BBB, 'RETB,2200,5.5')];

    expect(reportTo(julyRun(), 'GAR130', 'TSOB').name).toBe('ALLA_G_TSOB_GAR130_202507_20250807_115500.ZIP');
    expect(Object.keys(files)).toEqual(['BBB00100_202507.CSV']);
    expect(strFromU8(files['BBB00100_202507.CSV'])).toBe(
      [TITLES, ...days, 'Total,,,,682', '', ''].join('\r\n'),
    );
  });

  test('adds up a contract’s groups, and keeps the zeros of a whole number', () => {
    const lines = detailsTo(julyRun(), 'GAR130a', 'TSOA');

    expect(onTheFirst(lines)).toEqual(['AAA00100,1/07/2025,RETA,1100,65', 'AAA00100,1/07/2025,RETB,1200,35']);
    expect(lines.at(-2)).toBe('Total,,,,3100');
  });

  test('uses the TSO’s own names, and merges retailers that are one shipper under one contract', () => {
    const lists = {
      weldedPoints: [{ tso: 'TSOA', gasGate: AAA, weldedPoint: 'WELD0001' }],
      shippers: [
        { tso: 'TSOA', retailer: 'RETA', shipper: 'SHIP' },
        { tso: 'TSOA', retailer: 'RETB', shipper: 'SHIP', to: '2025-07-30' },
        { tso: 'TSOB', retailer: 'RETB', shipper: 'ELSE' },
      ],
      contracts: [contract('1100', 'RETA'), contract('1100', 'RETB')],
    };
    const files = [
      july.injection(AAA, 100),
      july.monthly('RETA', { gj: 300 }),
      july.monthly('RETB', { gj: 100 }),
    ];

    expect(detailsTo(aRun(allocate(files, lists)), 'GAR130a', 'TSOA')).toEqual([
      'WELD0001,31/07/2025,RETB,1100,25',
      ...everyDay('WELD0001', 'SHIP,1100,100').slice(0, 30),
      'WELD0001,31/07/2025,SHIP,1100,75',
      'Total,,,,3100',
      '',
    ]);
  });

  test('gives a notional delivery point the welded point that its gates share', () => {
    const weldedPoints = [NDP1, NDP2].map((gasGate) => ({ tso: 'TSOA', gasGate, weldedPoint: 'WELD0001' }));
    const files = [july.injection('WELD0001', 1), july.monthly('RETA', { gate: NDP1, gj: 1 })];
    const run = aRun(allocate(files, { gasGates: NOTIONAL, weldedPoints }));

    expect(Object.keys(unzipped(run, 'TSOA'))).toEqual(['WELD0001_202507.CSV']);
  });
});

test('GAR130a has all of a TSO’s welded points in order of their names, under one total', () => {
  const totals = july.monthly('RETA', { gj: 1 }, { gate: BBB, gj: 0 });
  const run = aRun(
    allocate([july.injection(AAA, 10.25), july.injection(BBB, 0), totals], {
      gasGates: [gate(AAA), gate(BBB)],
      weldedPoints: [{ tso: 'TSOA', gasGate: AAA, weldedPoint: 'WELD0001' }],
    }),
  );
  const report = reportTo(run, 'GAR130a', 'TSOA');

  expect(report.name).toBe('ALLA_G_TSOA_GAR130a_202507_20250807_115500.CSV');
  expect(linesOf(report)).toEqual([
    TITLES,
    ...everyDay(BBB, 'RETA,1100,0'),
    ...everyDay('WELD0001', 'RETA,1100,10.25'),
    'Total,,,,317.75',
    '',
  ]);
});

describe('GAR150', () => {
  const last = { stage: 'initial', gates: [...julyRun().totals.values()] };
  const interim = (...later) => julyRun({ stage: 'interim', later, earlier: { last } });

  test('goes to every TSO and retailer, and lists nothing if nothing changed', () => {
    expect(recipientsOf(interim(), 'GAR150').sort()).toEqual(['RETA', 'RETB', 'RETC', 'TSOA', 'TSOB']);
    expect(linesOf(reportTo(interim(), 'GAR150', 'TSOA'))).toEqual([
      'HDR,GAR150,ALLA,APAR,TSOA,Initial,Interim,07/08/2025,11:55:00,0',
    ]);
  });

  test('says of each changed gate whether its injection changed', () => {
    const run = interim(july.monthly('RETA', { gj: 500 }), july.injection(BBB, 30, { to: 1 }));

    expect(detailsTo(run, 'GAR150', 'RETC')).toEqual([
      'DET,07/2025,AAA00100,No,3100.000,3100.000',
      'DET,07/2025,BBB00100,Yes,682.000,690.000',
    ]);
  });

  test('lists a gate where gas only moved between days', () => {
    const run = interim(july.injection(AAA, (day) => (day === 1 ? 90 : 110), { to: 2 }));

    expect(detailsTo(run, 'GAR150', 'TSOA')).toEqual(['DET,07/2025,AAA00100,No,3100.000,3100.000']);
  });
});

describe('by a retailer’s consent, a TSO gets its groups 3 to 6 at the TSO’s own gates', () => {
  const consents = [
    { retailer: 'RETA', recipient: 'TSOA' },
    { retailer: 'RETB', recipient: 'TSOB' },
  ];
  const run = julyRun({ lists: { consents } });

  test('as submitted, in GAR170b', () => {
    expect(['TSOA', 'TSOB'].map((tso) => detailsTo(run, 'GAR170b', tso))).toEqual([
      ['DET,07/2025,I,NETA,AAA00100,RETA,AllocGroup 6,400.000,'],
      ['DET,07/2025,I,NETB,BBB00100,RETB,AllocGroup 3,155.000,'],
    ]);
  });

  test('as allocated, in GAR180b', () => {
    expect(['TSOA', 'TSOB'].map((tso) => onTheFirst(detailsTo(run, 'GAR180b', tso)))).toEqual([
      ['DET,202507,I,RETA,AAA00100,NETA,100.000,1.0200,1.085000,6,1100,01/07/2025,14.000'],
      ['DET,202507,I,RETB,BBB00100,NETB,22.000,1.0100,1.100000,3,2200,01/07/2025,5.500'],
    ]);
  });
});
