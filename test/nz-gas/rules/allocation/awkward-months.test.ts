import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { allocateMonth } from '../../../../rules/nz-gas/allocation/calculation/month.ts';
import { successOf } from '../../../support/rules/faults.ts';
import { range } from './support/files.ts';
import { readFolder } from './support/folder.ts';
import { AAA, BBB } from './support/market.ts';
import { allocatedOn, aRun, linesOf } from './support/month.ts';
import { detailsTo, reportTo } from './support/reported.ts';

const POINT = 'NNN00100';

async function allocated(name) {
  const folder = fileURLToPath(
    new URL(`../../../../fixtures/nz-gas/allocation/awkward/${name}`, import.meta.url),
  );
  const warnings = [];
  const inputs = await readFolder(folder, '2025-07', folder, (text) => warnings.push(text));
  const month = successOf(allocateMonth(inputs));
  const run = aRun(month);
  const totals = run.groups.map(
    (each) => `${each.gasGate} ${each.retailer} ${Number(each.allocated) / 1000}`,
  );
  return { inputs, month, run, totals, warnings };
}

test('an unmetered gate that closes is allocated all that was submitted, over its days in use', async () => {
  const { run, totals, warnings } = await allocated('unmetered-gate-closes');
  const rows = detailsTo(run, 'GAR010', 'RETA').map((line) => line.split(','));

  expect(run.totals.get(AAA).injection).toBe(620_000n);
  expect(totals).toEqual([`${AAA} RETA 310`, `${AAA} RETB 310`]);
  expect(rows.map((cells) => Number(cells[8].slice(0, 2)))).toEqual(range(1, 15));
  expect(warnings).toEqual([]);
});

test('a gate that leaves its point counts there until it leaves, and nothing is missing', async () => {
  const { month, totals, warnings } = await allocated('gate-leaves-point');

  // Each retailer has 1,550 at AAA, and 775 at BBB: 375 for its 15 days in the point and 400 after.
  expect(totals).toEqual([`${BBB} RETA 400`, `${BBB} RETB 400`, `${POINT} RETA 1925`, `${POINT} RETB 1925`]);
  expect([month.missing, month.unused, warnings]).toEqual([[], [], []]);
});

test('a gate that changes TSO is allocated on each day’s contract, and reported to each day’s TSO', async () => {
  const { month, run, warnings } = await allocated('tso-changes');
  const totalTo = (tso) => linesOf(reportTo(run, 'GAR130a', tso)).find((line) => line.startsWith('Total'));

  expect(allocatedOn(month, 15)).toEqual({ 'RETA 1 1100': 10, 'RETA 6 1100': 45, 'RETB 6 1200': 45 });
  expect(allocatedOn(month, 16)).toEqual({ 'RETA 1 2100': 10, 'RETA 6 2100': 45, 'RETB 6 2200': 45 });
  expect([totalTo('TSOA'), totalTo('TSOB')]).toEqual(['Total,,,,1500', 'Total,,,,1600']);
  expect(warnings).toEqual([]);
});

test('a gate’s correction that its point’s figure overrides is warned of, and listed for the run', async () => {
  const { month, warnings } = await allocated('member-injection-ignored');
  const listed = { kind: 'unused', name: '2-member-corrected.csv', participant: 'TSOA', gasGate: AAA };

  expect(warnings).toEqual([expect.stringMatching(/2-member-corrected.csv.*is not used.*days 1 to 31/s)]);
  expect(month.unused).toMatchObject([{ ...listed, days: month.setting.days }]);
});

test('an impossible quantity is warned of', async () => {
  const { warnings } = await allocated('impossible-quantity');

  expect(warnings).toEqual([expect.stringMatching(/reta.csv.*1550000.000 GJ.*3100.000 GJ/s)]);
});
