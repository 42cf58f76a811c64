import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { allocateMonth } from '../../../../rules/nz-gas/allocation/calculation/month.ts';
import { reportsOf } from '../../../../rules/nz-gas/allocation/reports/index.ts';
import { successOf } from '../../../support/rules/faults.ts';
import { readFolder } from './support/folder.ts';
import { aRun, linesOf } from './support/month.ts';

const FIXTURES = fileURLToPath(new URL('../../../../fixtures/nz-gas/allocation/', import.meta.url));

/** The cells of one kind of report's detail rows, for all its recipients. No file may raise a warning. */
async function reported(folder, code) {
  const input = join(FIXTURES, folder, 'input');
  const inputs = await readFolder(input, '2025-07', input, expect.unreachable);
  return reportsOf(aRun(successOf(allocateMonth(inputs))))
    .filter((report) => report.code === code)
    .flatMap((report) => linesOf(report).slice(1))
    .map((line) => line.split(','));
}

const columns = (rows, ...wanted) => rows.map((cells) => wanted.map((index) => cells[index]).join()).sort();

const expected = (folder, name) =>
  readFileSync(join(FIXTURES, folder, name), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .sort();

describe('the worked July 2025', () => {
  test('gives every allocation to the last digit', async () => {
    const rows = await reported('2025-07', 'GAR010');

    expect(columns(rows, 4, 3, 6, 7, 8, 9)).toEqual(expected('2025-07', 'expected-allocation.csv'));
  });

  test('gives every gate’s factors', async () => {
    const rows = await reported('2025-07', 'GAR070');

    expect([...new Set(columns(rows, 3, 6, 7))]).toEqual(expected('2025-07', 'expected-factors.csv'));
  });
});

const scenarios = readdirSync(join(FIXTURES, 'scenarios')).filter((name) => !name.includes('.'));

test.each(scenarios)('the scenario %s gives its expected allocations and estimate marks', async (name) => {
  const folder = join('scenarios', name);
  const rows = await reported(folder, 'GAR010');

  expect(columns(rows, 4, 3, 6, 7, 8, 9, 11)).toEqual(expected(folder, 'expected-allocation.csv'));
});
