import { describe, expect, test } from 'vitest';
import { readDeliveryArchive } from '../../../../../rules/nz-gas/allocation/submissions/read.ts';
import { faultsIn } from '../../../../support/rules/faults.ts';
import { faultsOf, verdictOn, warningsOf } from '../support/checking.ts';
import { july, june, readFile } from '../support/files.ts';
import { AAA, BBB, EMB, gate } from '../support/market.ts';

const REPORT = [
  'Daily Delivery Report,,,,,,,,',
  '',
  `WP ID: ${AAA},,,,,,,,`,
  'WP Name: Somewhere,,,,,,,,',
  '',
  '',
  '24 hours,Metered,,,,,Corrected,Calorific,Delivered',
  'to 2400 on,Volume,,,,,Volume,Value,Energy',
  ',(cm),,,,,(scm),(MJ/scm),(GJ)',
  '"1/07/2025","0","","","","","2500","40","100.125"',
  '"2/07/2025","0","","","","","1250","40","50"',
  '',
  'Totals,"0",,,,,"3750",,"150.125"',
].join('\r\n');

describe('a daily delivery report', () => {
  test.each([
    ['as downloaded', REPORT],
    ['in lower case', REPORT.toLowerCase()],
    ['as UTF-16', Buffer.from(`\ufeff${REPORT}`, 'utf16le')],
    ['with semicolons and no quotes', REPORT.replaceAll(',', ';').replaceAll('"', '')],
    ['with its welded point in a cell of its own', REPORT.replace('WP ID: ', 'WP ID:,')],
    ['with named months', REPORT.replaceAll('/07/2025', '-Jul-25')],
    ['with its total to two places', REPORT.replace('150.125', '150.13')],
  ])('is read %s', (_, content) => {
    const entries = [
      [1, '100.125', '0', false, 10],
      [2, '50', '0', false, 11],
    ];

    expect(readFile(content).submission).toEqual({
      type: 'GAS030',
      period: '2025-07',
      retailer: null,
      series: [{ gasGate: AAA, line: 3, entries }],
      faults: [],
    });
  });

  test.each([
    ['a day in another month', '2/07/2025', '2/08/2025', '403 day line 11'],
    ['an unknown welded point', AAA, 'ZZZ00100', '405 weldedPoint line 3'],
    ['a total that is a megajoule out', '150.125', '150.126', '411 total line 13'],
    ['a total that is wrong to two places', '150.125', '150.12', '411 total line 13'],
    ['a repeated day', '2/07/2025', '1/07/2025', '108 day line 11'],
    ['a negative quantity', '"50"', '"-50"', '102 energy line 11'],
    ['a blank quantity', '"50"', '""', '101 energy line 11'],
    ['a first date that cannot be read', '"1/07/2025"', '"l/07/2025"', '411 total line 13'],
    ['no welded point', 'WP ID', 'Point', '101 weldedPoint line 1'],
    ['two welded points', 'WP Name: Somewhere', `WP ID: ${BBB}`, '108 weldedPoint line 4'],
    ['its end cut off', /Totals.*/, '', '101 total line 11'],
  ])('is refused for %s', (_, was, is, fault) => {
    expect(faultsOf(REPORT.replace(was, is))).toEqual([fault]);
  });

  test('is refused from another TSO, and taken from the operator', () => {
    expect(faultsOf(REPORT, { by: 'TSOB' })).toEqual(['410 weldedPoint line 3']);
    expect(faultsOf(REPORT, { by: 'operator' })).toEqual([]);
  });

  test('may name a welded point while its translation holds', () => {
    const translated = (dates) => ({
      weldedPoints: [{ tso: 'TSOA', gasGate: AAA, weldedPoint: 'WELD0001', ...dates }],
    });
    const content = july.injection('WELD0001', 1);

    expect(faultsOf(content, translated({}))).toEqual([]);
    expect(faultsOf(content, translated({ to: '2025-06-30' }))).toEqual(['405 weldedPoint line 2']);
  });

  test.each([
    [{ metering: 'unmetered' }, ['453 weldedPoint line 2']],
    [{ metering: 'oversized' }, ['453 weldedPoint line 2']],
    [{ type: 'EN', parent: AAA }, ['453 weldedPoint line 2']],
    [{ type: 'GD' }, []],
  ])('for a gate with %o is accepted with the warnings %j', (kind, warnings) => {
    const [content, lists] = [july.injection(EMB, 1), { gasGates: [gate(AAA), gate(EMB, kind)] }];

    expect([faultsOf(content, lists), warningsOf(content, lists)]).toEqual([[], warnings]);
  });
});

describe('an archive of delivery reports', () => {
  const read = (files) =>
    readDeliveryArchive(Object.entries(files).map(([name, text]) => ({ name, bytes: Buffer.from(text) })));
  const refusal = (files) =>
    verdictOn(read(files), { gasGates: [gate(AAA), gate(BBB)] }).faults.map(
      (found) => `${found.file}: ${faultsIn([found])}`,
    );
  const good = july.injection(AAA, 1);

  test('is one submission', () => {
    const series = [
      { gasGate: AAA, file: 'a.csv' },
      { gasGate: BBB, file: 'b.csv' },
    ];

    expect(read({ 'a.csv': good, 'b.csv': july.injection(BBB, 2) })).toMatchObject({
      records: 62,
      submission: { type: 'GAS030', period: '2025-07', series, faults: [] },
    });
  });

  test('is refused with each fault under the name of its file', () => {
    const files = {
      'a.csv': good,
      'b.csv': june.injection(BBB, 1),
      'c.csv': good,
      'd.csv': july.injection('ZZZ00100', 1),
      'e.txt': july.monthly('RETA', { gj: 1 }),
      'f.pdf': '%PDF\0\0',
    };

    expect(refusal(files)).toEqual([
      'b.csv: 401 day line 2',
      'c.csv: 108 weldedPoint line 2',
      'd.csv: 405 weldedPoint line 2',
      'e.txt: 121',
      'f.pdf: 120',
    ]);
  });

  test('is refused when empty', () => {
    expect(faultsIn(read({}))).toEqual(['121']);
  });
});
