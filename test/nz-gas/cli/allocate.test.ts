import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AS_ALLOCATION, AS_FACTORS, CASE, columns, expectedRows } from '../../support/allocation.ts';
import { linepack } from '../../support/cli.ts';
import { newFolder } from '../../support/servers.ts';

async function allocate(change = () => {}, period = '2025-07') {
  const dir = await newFolder();
  const [input, out] = [join(dir, 'input'), join(dir, 'out')];
  cpSync(new URL('input', CASE), input, { recursive: true });
  change(input);
  const result = await linepack(['allocate', input, '--period', period, '--stage', 'initial', '--out', out]);
  const reports = (code) =>
    readdirSync(out)
      .filter((name) => name.includes(code))
      .map((name) => readFileSync(join(out, name), 'utf8'));
  return { ...result, out, reports };
}

function edit(path, from, to) {
  writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
}

test('the worked month gives its expected files, and a stray note is skipped', async () => {
  const { code, stderr, reports } = await allocate((input) =>
    writeFileSync(join(input, 'notes.txt'), 'For July'),
  );
  expect([code, stderr]).toEqual([0, 'notes.txt is skipped: it is not a submission.\n']);
  expect(columns(reports('GAR010'), AS_ALLOCATION)).toEqual(expectedRows('expected-allocation.csv'));
  expect(columns(reports('GAR070'), AS_FACTORS)).toEqual(expectedRows('expected-factors.csv'));
});

test('the faults of every file are listed by file, line and field, and nothing is written', async () => {
  const { code, stderr, out } = await allocate((input) => {
    edit(join(input, 'RETA_G_ALLA_GAS040_202507_20250803_090000.TXT'), '698.143', '698.1x3');
    edit(join(input, 'RETB_G_ALLA_GAS040_202507_20250803_090000.TXT'), /^HDR.*\r?\n/, '');
    edit(join(input, 'DIP00100_202507.csv'), '349.230', '349.231');
  });
  expect([code, existsSync(out)]).toEqual([1, false]);
  expect(
    stderr
      .trimEnd()
      .split('\n')
      .map((line) => line.split(':')[0]),
  ).toEqual([
    'DIP00100_202507.csv, line 45, total',
    'RETA_G_ALLA_GAS040_202507_20250803_090000.TXT, line 2, consumption',
    'RETB_G_ALLA_GAS040_202507_20250803_090000.TXT, line 1',
  ]);
});

test('a month that the folder does not hold is refused', async () => {
  const { code, stderr } = await allocate(undefined, '2025-08');
  expect([code, stderr]).toEqual([1, expect.stringContaining('no injection or consumption for 2025-08')]);
});

test('two reports for one gate, and an ICP that two retailers submitted, are pointed out', async () => {
  const { code, stderr } = await allocate((input) => {
    cpSync(join(input, 'DIP00100_202507.csv'), join(input, 'DIP00100_202507 (1).csv'));
    const row = 'DET,07/2025,RETB,PLN00100,NETA,1,XTOU,,0010000000QTC98,01/07/2025,5';
    writeFileSync(join(input, 'extra.txt'), `HDR,GAS050,RETB,RETB,ALLA,04/08/2025,09:00:00,1\n${row}`);
  });
  expect(code).toBe(0);
  expect(stderr).toContain('no header says which is later. DIP00100_202507.csv is used.');
  expect(stderr).toContain(
    'RETA: ICP 0010000000QTC98 was also submitted by another retailer for 1 of its days.',
  );
});
