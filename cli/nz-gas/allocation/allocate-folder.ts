import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { writeSpreadsheet } from '../../../rules/core/files/csv.ts';
import { sumOf } from '../../../rules/nz-gas/allocation/arithmetic.ts';
import { allocateMonth } from '../../../rules/nz-gas/allocation/calculation/month.ts';
import { checkRun } from '../../../rules/nz-gas/allocation/checks.ts';
import { incidentsOfRun } from '../../../rules/nz-gas/allocation/cycle/incidents.ts';
import { incidentReport } from '../../../rules/nz-gas/allocation/reports/compliance.ts';
import { bytesOf } from '../../../rules/nz-gas/allocation/reports/draft.ts';
import { reportsOf } from '../../../rules/nz-gas/allocation/reports/index.ts';
import { runOf } from '../../../rules/nz-gas/allocation/reports/run.ts';
import { RunFinding } from '../../../schemas/core/runs/findings.ts';
import type { Month } from '../../../schemas/core/time.ts';
import type { Stage } from '../../../schemas/nz-gas/allocation/codes.ts';
import { toGj } from '../../../schemas/nz-gas/allocation/energy.ts';
import { NOTHING_EARLIER } from '../../../schemas/nz-gas/allocation/results.ts';
import { Faults } from '../../core/failure.ts';
import { readExport, readManifest } from './exported-run.ts';
import { readFolder } from './folder.ts';
import { describeFindings } from './text.ts';

const FINDINGS_NAME = 'findings.csv';

export interface AllocateOptions {
  period?: Month;
  stage?: Stage;
  out: string;
}

/** Allocates a folder by the same rules as a run, and writes the reports. Nothing is written if anything is at fault. */
export async function allocateFolder(dir: string, options: AllocateOptions): Promise<void> {
  const manifest = await readManifest(dir);
  const { period = manifest?.period, stage = manifest?.stage ?? 'initial', out } = options;
  if (!period) throw new Error('Give the month to allocate, such as --period 2025-07.');
  if (manifest && manifest.period !== period)
    throw new Error(`${dir} is a run of ${manifest.period}. Leave out --period.`);

  const inputs = manifest
    ? await readExport(dir, manifest)
    : await readFolder(dir, period, out, console.warn);
  const month = allocateMonth(inputs);
  if (!month.ok) throw new Faults(month.faults);
  const run = runOf(month.value, {
    stage,
    replaces: manifest?.replaces ?? null,
    at: manifest ? new Date(manifest.reportedAt) : new Date(),
    earlier: manifest?.earlier ?? NOTHING_EARLIER,
  });

  const incidents = incidentsOfRun(run);
  const reports = [...reportsOf(run), ...(incidents.length > 0 ? [incidentReport(run, incidents)] : [])];
  await mkdir(out, { recursive: true });
  for (const report of reports) await writeFile(join(out, report.name), bytesOf(report));
  for (const { participant, detail } of month.value.missing) console.warn(`${participant}: ${detail}.`);
  const findings = checkRun(run);
  for (const line of describeFindings(findings)) console.log(line);
  // An exported run gives its published reports and nothing else, so that the two sets can be compared.
  if (!manifest) await writeFindings(findings, join(out, FINDINGS_NAME));
  const total = toGj(sumOf(run.groups, 'allocated'));
  console.log(
    `Allocated ${total} GJ at ${run.totals.size} gas gates for ${period} (${stage}). ${reports.length} reports are in ${out}.`,
  );
}

/** With no findings there is no file, so one left by an earlier run is removed. */
async function writeFindings(findings: RunFinding[], path: string): Promise<void> {
  if (findings.length === 0) return rm(path, { force: true });
  const columns = RunFinding.keyof().options;
  const rows = findings.map((finding) => columns.map((column) => finding[column] ?? ''));
  await writeFile(path, writeSpreadsheet([columns, ...rows]));
  console.log(`The findings are in ${path}.`);
}
