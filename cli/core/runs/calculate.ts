import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { writeSpreadsheet } from '../../../rules/core/files/csv.ts';
import {
  calculationsOf,
  findCalculation,
  isSmall,
  readRequest,
} from '../../../rules/core/runs/calculations.ts';
import { bytesOf } from '../../../rules/core/runs/drafts.ts';
import { describeFindings } from '../../../rules/core/runs/lifecycle.ts';
import { listsOf, type MarketDefinition } from '../../../schemas/core/market.ts';
import type { Calculation, Draft, InputFolder, RunContext } from '../../../schemas/core/runs/calculation.ts';
import { RunFinding } from '../../../schemas/core/runs/findings.ts';
import type { RunOptions } from '../../../schemas/core/runs/kind.ts';
import { MANIFEST_NAME, Manifest } from '../../../schemas/core/runs/manifest.ts';
import { openFolder, orFail } from './folder.ts';

const FINDINGS_NAME = 'findings.csv';
const INPUTS_NAME = 'inputs.json';

export interface CalculateOptions {
  period?: string;
  stage?: string;
  option?: RunOptions;
  out: string;
}

/** Calculates a folder by the same rules as a run, and writes the reports. A period at fault writes nothing. */
export async function calculateFolder(
  markets: readonly MarketDefinition[],
  kind: string,
  dir: string,
  given: CalculateOptions,
): Promise<void> {
  const calculation = findCalculation(markets, kind)?.calculation;
  if (!calculation) {
    const known = calculationsOf(markets).map((each) => each.calculation.kind);
    throw new Error(`There is no calculation ${kind}. Give one of: ${known.join(', ')}.`);
  }
  const { out } = given;
  const { folder, refData } = await openFolder(dir, out, listsOf(markets));
  const manifest = folder.isExport ? await folder.readJson(MANIFEST_NAME, Manifest) : undefined;
  const at = manifest ? new Date(manifest.reportedAt) : new Date();
  const [findings, summaries, written] = [[] as RunFinding[], [] as string[], new Set<string>()];
  let result: unknown;
  for (const request of await requestsOf(calculation, folder, manifest, given)) {
    const { period, task: stage, options } = orFail(readRequest(calculation, request));
    const run = { period, stage, options, refData, at };
    const inputs = await inputsOf(calculation, folder, run, result);
    result = orFail(await calculation.calculate(inputs, run, async () => {}));
    const last = calculation.folder?.lastReports?.(result) ?? [];
    await writeReports([...calculation.draftReports(result, run), ...last], out, written);
    findings.push(...(calculation.check?.(result, run) ?? []));
    summaries.push(calculation.folder?.summarise?.(result, folder) ?? `Calculated ${kind} for ${period}.`);
  }
  for (const line of describeFindings(findings)) console.log(line);
  // An exported run gives its published reports and nothing else, so that the two sets can be compared.
  if (!manifest) await writeFindings(findings, join(out, FINDINGS_NAME));
  const count = written.size === 1 ? '1 report is' : `${written.size} reports are`;
  console.log(`${summaries.join('\n')} ${count} in ${out}.`);
}

/** What to calculate, in order: what the command gives, or else what the folder shows. */
async function requestsOf(
  { kind, period: unit, options = {}, folder: reader }: Calculation,
  folder: InputFolder,
  manifest: Manifest | undefined,
  { period, stage, option }: CalculateOptions,
): Promise<object[]> {
  if (!manifest) {
    const periods = period ? [period] : ((await reader?.periods?.(folder)) ?? []);
    if (periods.length > 0) return periods.map((each) => ({ ...option, period: each, stage }));
    if (folder.paths.length === 0)
      throw new Error(`${folder.name} has no input files. Put the period’s files in it.`);
    throw new Error(`Give the ${unit} to calculate, such as --period 2025-07${unit === 'day' ? '-01' : ''}.`);
  }
  if ((manifest.kind ?? kind) !== kind)
    throw new Error(`${folder.name} is a run of ${manifest.kind}. Give that calculation.`);
  if ((period ?? manifest.period) !== manifest.period)
    throw new Error(`${folder.name} is a run of ${manifest.period}. Leave out --period.`);
  const exported = Object.fromEntries(
    Object.keys(options).map((name) => [name, manifest[name] ?? undefined]),
  );
  const changed =
    (stage && stage !== manifest.stage) ||
    Object.entries(option ?? {}).some(([name, value]) => value !== undefined && value !== exported[name]);
  if (changed)
    folder.warn(
      `${folder.name} was run at another stage or with other options, so these are not its published reports.`,
    );
  return [{ ...exported, ...option, period: manifest.period, stage: stage ?? manifest.stage ?? undefined }];
}

async function inputsOf(
  calculation: Calculation,
  folder: InputFolder,
  run: RunContext,
  previous: unknown,
): Promise<unknown> {
  if (isSmall(calculation) && folder.isExport)
    return (await folder.readJson(MANIFEST_NAME, z.object({ inputs: calculation.inputs }))).inputs;
  if (calculation.folder) return orFail(await calculation.folder.read(folder, run, previous));
  if (isSmall(calculation)) return folder.readJson(INPUTS_NAME, calculation.inputs);
  throw new Error(`${calculation.kind} cannot read a folder. Run it on a server.`);
}

async function writeReports(drafts: Draft[], out: string, written: Set<string>): Promise<void> {
  await mkdir(out, { recursive: true }).catch(({ code }) => {
    throw new Error(`Cannot make the folder ${out} (${code}). Give --out a folder that you may write to.`);
  });
  for (const draft of drafts) {
    if (written.has(draft.name)) console.warn(`Two reports are named ${draft.name}. Only the later is kept.`);
    written.add(draft.name);
    await writeFile(join(out, draft.name), bytesOf(draft));
  }
}

/** With no findings there is no file, so one left by an earlier run is removed. */
async function writeFindings(findings: RunFinding[], path: string): Promise<void> {
  if (findings.length === 0) return rm(path, { force: true });
  const columns = RunFinding.keyof().options;
  const rows = findings.map((finding) => columns.map((column) => finding[column] ?? ''));
  await writeFile(path, writeSpreadsheet([columns, ...rows]));
  console.log(`The findings are in ${path}.`);
}
