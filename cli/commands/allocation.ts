import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command, Option } from 'commander';
import { unzipSync } from 'fflate';
import {
  ALLOCATION_PATH,
  type Comparison,
  type RunRequest,
  type RunView,
  type Triggered,
} from '../../schemas/nz-allocation/api.ts';
import { TIMETABLED_STAGES } from '../../schemas/nz-allocation/codes.ts';
import type { Explanation } from '../../schemas/nz-allocation/explanation.ts';
import { type ApiOptions, callApi, fetchApi, queryOf, readAllPages, withApiOptions } from '../api.ts';
import { Faults } from '../failure.ts';
import { periodOption, stageOption } from '../nz-allocation/options.ts';
import {
  describeComparison,
  describeExplanation,
  describeProgress,
  describeRuns,
} from '../nz-allocation/text.ts';

const RUNS = `${ALLOCATION_PATH}/runs`;
const pathOf = (run: string): string => `${RUNS}/${encodeURIComponent(run)}`;

type Options<T = object> = ApiOptions & { json?: boolean } & T;

export function allocationCommand(): Command {
  const command = new Command('allocation').description('trigger and examine allocation runs');
  const subcommand = (name: string, description: string): Command =>
    withApiOptions(command.command(name).description(description));
  const printing = (name: string, description: string): Command =>
    subcommand(name, description).option('--json', 'print JSON');
  const print = <T>({ json }: Options, found: T, describe: (found: T) => string): void =>
    console.log(json ? JSON.stringify(found, null, 2) : describe(found));

  printing('run', 'trigger a stage, a re-run or a special allocation, and wait for it')
    .addOption(periodOption().makeOptionMandatory())
    .addOption(stageOption().makeOptionMandatory())
    .addOption(
      new Option('--replaces <stage>', 'the stage that a special allocation stands in for').choices(
        TIMETABLED_STAGES,
      ),
    )
    .option('--rerun <reason>', 'run a stage again; each reason runs once')
    .option('--no-wait', 'return as soon as it is queued')
    .action(async (options: Options<RunRequest & { wait: boolean }>) =>
      print(options, await run(options), describeOutcome),
    );

  printing('runs', 'list runs, newest first')
    .addOption(periodOption())
    .action(async (options: Options<{ period?: string }>) =>
      print(
        options,
        await readAllPages<RunView>(options, `${RUNS}?${queryOf({ period: options.period })}`),
        describeRuns,
      ),
    );

  printing('explain', 'show how a retailer’s day at a gate was allocated')
    .argument('<run>')
    .requiredOption('--gate <code>', 'the gas gate')
    .requiredOption('--day <date>', 'such as 2025-07-01')
    .option('--retailer <code>', 'unless it is your own')
    .action(async (id: string, options: Options<{ gate: string; day: string; retailer?: string }>) => {
      const query = queryOf({ gasGate: options.gate, day: options.day, retailer: options.retailer });
      print(
        options,
        await callApi<Explanation>(options, `${pathOf(id)}/explain?${query}`),
        describeExplanation,
      );
    });

  printing('compare', 'show what changed between two runs, by gate and retailer')
    .argument('<before>')
    .argument('<after>')
    .action(async (before: string, after: string, options: Options) =>
      print(
        options,
        await callApi<Comparison>(options, `${pathOf(after)}/compare?${queryOf({ with: before })}`),
        describeComparison,
      ),
    );

  subcommand('export', 'write a run’s frozen inputs as a folder for `linepack allocate`')
    .argument('<run>')
    .requiredOption('--out <dir>', 'a new or empty folder')
    .action(exportInputs);
  return command;
}

async function run(options: Options<RunRequest & { wait: boolean }>): Promise<Triggered> {
  const { period, stage, replaces, rerun } = options;
  let current = await callApi<Triggered>(options, RUNS, { period, stage, replaces, rerun });
  for (let shown = ''; options.wait && current.status === 'running'; ) {
    if (shown !== current.progress.step) console.error(`Run ${current.id}: ${describeProgress(current)}`);
    shown = current.progress.step;
    await sleep(250);
    current = { ...current, ...(await callApi<RunView>(options, pathOf(current.id))) };
  }
  if (current.status === 'failed') throw new Faults(current.errors);
  return current;
}

function describeOutcome({ id, period, stage, status, repeated }: Triggered): string {
  const again = repeated
    ? ' It had been triggered already; give --rerun with a new reason to run it again.'
    : '';
  return `Run ${id}, the ${stage} allocation of ${period}, is ${status}.${again}`;
}

async function exportInputs(id: string, options: Options<{ out: string }>): Promise<void> {
  const { out } = options;
  if ((await readdir(out).catch(() => [])).length > 0)
    throw new Error(`${out} is not empty. Give a new folder.`);
  const response = await fetchApi(options, `${pathOf(id)}/inputs`);
  for (const [name, bytes] of Object.entries(unzipSync(new Uint8Array(await response.arrayBuffer())))) {
    const path = resolve(out, name);
    if (!path.startsWith(resolve(out) + sep))
      throw new Error(`The server sent a file outside the folder: ${name}`);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, bytes);
  }
  console.log(
    `The inputs of run ${id} are in ${out}. To reproduce it: linepack allocate ${out} --out ${join(dirname(out), 'reports')}`,
  );
}
