import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import pino from 'pino';
import { beforeAll, expect, test } from 'vitest';
import { reportEntriesOf } from '../../../client/core/runs/reports.ts';
import { nzGas } from '../../../client/nz-gas/market.ts';
import { buildApi } from '../../../server/core/app.ts';
import { INSTALLED } from '../../support/installed.ts';

// Every "Sub-process" heading of the registry's specification, then of the allocation agent's, in their order.
const SPECIFIED = `
  DC-010 DC-020 DM-010 DM-020 DM-030 DM-040 RA-010 RM-010 RM-020 RM-030 RM-040 MU-010 MM-010 MM-020 MM-030
  RS-010 RS-020 RS-030 RW-010 RW-020 RC-010 RC-020 DS-010
  PR-010 PR-020 PR-030 PR-040 PR-060 PR-070 PR-110 PR-120 PR-140 PR-160 PR-170 PR-180 PR-190
  PR-210 PR-220 PR-230 PR-240 PR-250
  MP-010 MP-020 MP-030 NP-010 NP-020 NP-030 NP-040 NP-050 QU-010 QU-020 QU-030 QU-040
  SD-010 SD-020 SD-030 SD-040 SD-050 SD-060 SU-010 SU-020 SU-030 SU-040 PW-010 GI-010 GI-020 GI-030
  GAS010 GAS020 GAS030 GAS040 GAS050 GAS060 GAS070 GAS080
  GAP010 GAP020 GAP030 GAP040 GAP050 GAP060 GAP070 GAP080 GAP090 GAP100 GAP110 GAP120 GAP130
  GAR010 GAR020 GAR030 GAR040 GAR050 GAR060 GAR070 GAR080 GAR090 GAR100 GAR110 GAR120 GAR130 GAR130a
  GAR140 GAR150 GAR160 GAR170 GAR170b GAR180 GAR180b GAR190 GAM010 GAM020
`
  .trim()
  .split(/\s+/);

const CODE = /\b(?:[A-Z]{2}-|GA[A-Z])\d{3}[a-z]?\b/g;
const found = (text, pattern) => [...text.matchAll(pattern)].map(([whole, part = whole]) => part);

const rows = readFileSync(new URL('../../../docs/nz-gas/sub-processes.md', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .slice(2)
  .map((line) => {
    const [, code, , by] = line.split('|').map((cell) => cell.trim());
    return {
      code,
      routes: found(by, /`([A-Z]+ \/[^`?]+)[^`]*`/g),
      commands: found(by, /`linepack ([^`]+)`/g),
      reports: found(by, /[Rr]eport `([^`]+)`/g),
    };
  });
const named = (kind) => [...new Set(rows.flatMap((row) => row[kind]))];
const reports = [...reportEntriesOf(nzGas), ...nzGas.processes.flatMap((process) => process.reports ?? [])];

let summaries;
beforeAll(async () => {
  // Describing the routes calls none of them, so it needs no servers.
  const api = await buildApi(
    { logger: pino({ level: 'silent' }) },
    { id: 'docs', sandbox: false, markets: INSTALLED },
  );
  const { paths } = (await api.inject('/openapi.json')).json();
  await api.close();
  summaries = new Map(
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, { summary = '' }]) => [
        `${method.toUpperCase()} ${path}`,
        summary,
      ]),
    ),
  );
});

test('the table has each code of the specifications once, and something performs each', () => {
  expect(rows.map(({ code }) => code)).toEqual(SPECIFIED);
  expect(
    rows.filter(({ routes, commands, reports }) => ![...routes, ...commands, ...reports].length),
  ).toEqual([]);
});

test('every route that it names is in the OpenAPI document', () => {
  expect(named('routes').filter((route) => !summaries.has(route))).toEqual([]);
});

test('a code that any route’s summary gives is in the table, with one of those routes', () => {
  const claims = [...summaries].flatMap(([route, summary]) =>
    found(summary, CODE).map((code) => ({ code, route })),
  );
  const isShown = (code) =>
    claims.some(
      (claim) => claim.code === code && rows.find((row) => row.code === code)?.routes.includes(claim.route),
    );
  expect(claims).toContainEqual({ code: 'DC-010', route: 'POST /v1/nz/maintenance/creation' });
  expect(claims.filter(({ code }) => !isShown(code))).toEqual([]);
});

test('the reports that it names are those of the report list, each in its own row', () => {
  expect(named('reports').sort()).toEqual([...new Set(reports.map(({ code }) => code))].sort());
  const isShown = ({ code }) => rows.find((row) => row.code === code)?.reports.includes(code);
  expect(reports.filter((report) => !isShown(report))).toEqual([]);
});

test.each(named('commands'))('`linepack %s` is a command', async (command) => {
  const cli = fileURLToPath(new URL('../../../cli/linepack.js', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [cli, ...command.split(' '), '--help']);
  expect(stdout).toContain(`Usage: linepack ${command} `);
});
