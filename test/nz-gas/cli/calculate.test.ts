import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { AS_ALLOCATION, CASE, columns, expectedRows } from '../../support/allocation.ts';
import { linepack } from '../../support/cli.ts';
import { newFolder } from '../../support/servers.ts';

test('`calculate` finds the month in a folder, and gives its expected allocation', async () => {
  const out = await newFolder();
  const input = fileURLToPath(new URL('input', CASE));
  const { code, stdout } = await linepack(['calculate', 'nz-allocation', input, '--out', out]);
  expect([code, stdout]).toEqual([0, expect.stringContaining('for 2025-07 (initial)')]);
  const names = readdirSync(out).filter((name) => name.includes('GAR010'));
  const reports = names.map((name) => readFileSync(join(out, name), 'utf8'));
  expect(columns(reports, AS_ALLOCATION)).toEqual(expectedRows('expected-allocation.csv'));
});

test('an export that is calculated at another stage is said not to give its published reports', async () => {
  const exported = fileURLToPath(new URL('../first-release/export', CASE));
  const flags = ['--stage', 'final', '--out', await newFolder()];
  const { stderr } = await linepack(['calculate', 'nz-allocation', exported, ...flags]);
  expect(stderr).toContain('these are not its published reports');
});
