import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { allocating, EARLY_AUGUST, SMALL_MARKET } from '../../support/allocation.ts';
import { linepack } from '../../support/cli.ts';
import { newFolder } from '../../support/servers.ts';
import { openMarket } from '../support/store.ts';

const fixture = (path) =>
  fileURLToPath(new URL(`../../../fixtures/nz-gas/allocation/${path}`, import.meta.url));

test.each([
  // (3,100 − 1,551,550) / 3,100
  ['impossible-quantity', 'UFG at AAA00100 is -1548450.000 GJ', /^ufg,AAA00100,,'?-49950.00,10,/m],
  ['member-injection-ignored', '2-member-corrected.csv, from TSOA', /^unused,AAA00100,TSOA,1,0,/m],
])('`allocate` prints and writes the findings of %s', async (name, text, row) => {
  const out = await newFolder();
  const { code, stdout } = await linepack([
    'allocate',
    fixture(`awkward/${name}`),
    '--period',
    '2025-07',
    '--out',
    out,
  ]);
  expect([code, stdout]).toEqual([0, expect.stringContaining(text)]);
  expect(readFileSync(join(out, 'findings.csv'), 'utf8')).toMatch(row);
});

test('a run exported by the first release gives the reports that it published, and its findings', async () => {
  const out = await newFolder();
  const { code, stdout } = await linepack(['allocate', fixture('first-release/export'), '--out', out]);
  expect([code, stdout]).toEqual([0, expect.stringContaining('Injection at TST00100 went from 310.000 GJ')]);
  const published = fixture('first-release/published');
  expect(readdirSync(published).length).toBeGreaterThan(2);
  for (const name of readdirSync(published))
    expect(readFileSync(join(out, name), 'utf8'), name).toBe(readFileSync(join(published, name), 'utf8'));
  expect(existsSync(join(out, 'findings.csv'))).toBe(false);
});

test('a run is held, shown, cancelled, retried and approved by command', async () => {
  const market = await openMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET });
  onTestFinished(() => market.close());
  await allocating(market).sendJuly();
  const run = (words, as = 'operator') =>
    linepack(['allocation', ...words.split(' '), '--url', market.url, '--token', market.tokens[as]]);
  const JULY = '--period 2025-07 --stage initial';

  expect((await run(`hold ${JULY} --reason Doubtful`)).stdout).toContain('will wait for approval');
  const held = await run(`run ${JULY}`);
  expect([held.code, held.stdout]).toEqual([0, 'Run 1, the initial allocation of 2025-07, is held.\n']);
  // 310 − 400
  expect(held.stderr).toContain('UFG at TST00100 is -90.000 GJ');
  expect(await run('approve 1 --reason Mine', 'RETA')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('(111)'),
  });
  expect((await run('cancel 1 --reason Wrong')).stdout).toContain('Cancelled by operator: Wrong');
  expect((await run('retry 1')).stdout).toMatch(
    /^Run 2, .* is held\.\nHeld by operator: Doubtful\n1 finding:/,
  );
  expect((await run('approve 2 --reason Checked')).stdout).toContain('is published.');
  expect((await run('show 2')).stdout).toContain('Approved by operator: Checked');
});
