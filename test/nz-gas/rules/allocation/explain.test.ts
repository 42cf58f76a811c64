import { describe, expect, test } from 'vitest';
import { compareRuns } from '../../../../rules/nz-gas/allocation/compare.ts';
import { explain } from '../../../../rules/nz-gas/allocation/explain.ts';
import { july, june } from './support/files.ts';
import { AAA, BBB, ICP1 } from './support/market.ts';
import { allocate, gateIn } from './support/month.ts';
import { groupTotal, julyRun } from './support/reported.ts';

describe('an explanation', () => {
  const { month } = julyRun();
  const onTheSecond = (allocated, retailer, code) => explain(gateIn(allocated, code), 1, retailer);
  const source = (number, line) => ({ file: `file-${number}`, line, messageId: String(number) });

  test('leads from the lines of files, through each factor, to the day’s allocation', () => {
    expect(onTheSecond(month, 'RETA')).toMatchObject({
      injection: { gj: '100.000', figures: [{ source: source(1, 4) }] },
      month: { injection: '3100.000', timeOfUse: '1550.000', otherConsumption: '1400.000', mufg: '1.085000' },
      residualProfile: { day: '49.000', total: '1519.000' },
      scaling: { case: 'A', allRetailers: '100.000000' },
      rows: [
        {
          figures: [{ icp: ICP1, gj: '50.000', source: source(4, 3) }],
          factor: { name: 'AUFG', value: '1.020000' },
          beforeScaling: '51.000000',
          allocated: '51.000',
        },
        {
          figures: [{ gj: '400.000', source: source(5, 2) }],
          factor: { name: 'MUFG', value: '1.085000' },
          beforeScaling: '14.000000',
          allocated: '14.000',
        },
      ],
      allocated: '65.000',
    });
  });

  test('says the same in words', () => {
    expect(onTheSecond(month, 'RETB').rows[0].steps[0]).toBe(
      '1000.000 GJ for the month × residual profile 49.000 / 1519.000 × MUFG 1.085000 = 35.000000 GJ.',
    );
  });

  test('names the G1M factor, and shows a retailer’s own estimate', () => {
    expect(onTheSecond(month, 'RETA', BBB).rows).toMatchObject([
      { factor: { name: 'G1M MUFG', value: '1.100000' }, estimated: true, allocated: '16.500' },
    ]);
  });

  test('holds nothing of another retailer’s', () => {
    expect(JSON.stringify(onTheSecond(month, 'RETB'))).not.toMatch(/RETA|file-[45]/);
    expect(onTheSecond(month, 'RETC')).toMatchObject({ rows: [], allocated: '0.000' });
  });

  test('gives the factors of the agent’s estimate', () => {
    const lastMonth = [june.injection(AAA, 100), june.monthly('RETA', { gj: 1200 })];
    const [figure] = onTheSecond(allocate([july.injection(AAA, 120)], { lastMonth }), 'RETA').rows[0].figures;

    expect(figure).toMatchObject({ gj: '1537.600', source: null });
    expect(figure.estimate.map(({ value }) => value)).toEqual(['1200.000000', '1.033333', '1.240000']);
  });

  test('shows scaling, and a residual before its floor', () => {
    const dipped = julyRun({ later: [july.injection(AAA, 40, { from: 2, to: 2 })] }).month;

    expect(onTheSecond(dipped, 'RETA')).toMatchObject({
      residualProfile: { day: '0.000', beforeFloor: '-11.000', total: '1459.000' },
      scaling: { case: 'A', allRetailers: '51.000000' },
      allocated: '40.000',
    });
  });

  test('says when a day was shared equally', () => {
    const idle = allocate([july.injection(AAA, 10), july.monthly('RETA', { gj: 0 })]);

    expect(onTheSecond(idle, 'RETA')).toMatchObject({ scaling: { case: 'C' }, allocated: '10.000' });
  });
});

describe('a comparison of two runs', () => {
  const got = (retailer, gasGate, group, allocated) => groupTotal(retailer, gasGate, group, { allocated });
  const lines = (rows) => rows.map((row) => Object.values(row).map(String).join(' '));

  test('has the change by gate and retailer, with those in only one run, and both sets of totals', () => {
    const before = [got('RETB', AAA, '6', 50), got('RETA', AAA, '1', 60), got('RETA', AAA, '6', 40)];
    const after = [got('RETA', BBB, '6', 5), got('RETA', AAA, '6', 150)];
    const { items, gates, retailers } = compareRuns(before, after);

    expect(lines(items)).toEqual([
      'AAA00100 RETA 100.000 150.000 50.000 50.00',
      'AAA00100 RETB 50.000 0.000 -50.000 -100.00',
      'BBB00100 RETA 0.000 5.000 5.000 null',
    ]);
    expect(lines(gates)).toEqual(['AAA00100 150.000 150.000 0.000 0.00', 'BBB00100 0.000 5.000 5.000 null']);
    expect(lines(retailers)).toEqual([
      'RETA 100.000 155.000 55.000 55.00',
      'RETB 50.000 0.000 -50.000 -100.00',
    ]);
  });

  test('shows a rise from a negative allocation as a rise', () => {
    expect(compareRuns([got('RETA', AAA, '3', -10)], [got('RETA', AAA, '3', -5)]).items).toMatchObject([
      { change: '5.000', percent: '50.00' },
    ]);
  });
});
