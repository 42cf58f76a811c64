import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { Command, Option } from 'commander';
import { unzipSync } from 'fflate';
import type { Comparison, RunRequest, RunView, Triggered } from '../../../schemas/nz-gas/allocation/api.ts';
import { TIMETABLED_STAGES } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { Explanation } from '../../../schemas/nz-gas/allocation/explanation.ts';
import { callApi, fetchApi, print, queryOf, readAllPages, withApiOptions } from '../../core/api.ts';
import { periodOption, stageOption } from '../allocation/options.ts';
import { addRunActions } from '../allocation/run-actions.ts';
import { follow, type Options, pathOf, printing, RUNS } from '../allocation/runs.ts';
import {
  describeComparison,
  describeExplanation,
  describeRun,
  describeRuns,
  describeStatus,
  detailsOf,
} from '../allocation/text.ts';

export function allocationCommand(): Command {
  const command = new Command('allocation').description('trigger, examine and approve allocation runs');

  printing(command, 'run', 'trigger a stage, a re-run or a special allocation, and wait for it')
    .addOption(periodOption().makeOptionMandatory())
    .addOption(stageOption().makeOptionMandatory())
    .addOption(
      new Option('--replaces <stage>', 'the stage that a special allocation stands in for').choices(
        TIMETABLED_STAGES,
      ),
    )
    .option('--rerun <reason>', 'run a stage again; the same reason runs again only on new inputs')
    .option('--hold <reason>', 'hold it for approval once it has its results')
    .option('--no-wait', 'return as soon as it is queued')
    .action(async (options: Options<RunRequest & { wait: boolean }>) =>
      print(options, await run(options), describeOutcome),
    );

  printing(command, 'runs', 'list runs, newest first')
    .addOption(periodOption())
    .option('--reports', 'list every periodic report’s job too, and not only those that failed')
    .action(async (options: Options<{ period?: string; reports?: true }>) => {
      const query = queryOf({ period: options.period, reports: options.reports && 'true' });
      print(options, await readAllPages<RunView>(options, `${RUNS}?${query}`), describeRuns);
    });

  printing(command, 'show', 'show a run’s status and findings, and why it failed or is held')
    .argument('<run>')
    .action(async (id: string, options: Options) =>
      print(options, await callApi<RunView>(options, pathOf(id)), describeRun),
    );

  addRunActions(command);

  printing(command, 'explain', 'show how a retailer’s day at a gate was allocated')
    .argument('<run>')
    .requiredOption('--gate <code>', 'the gas gate')
    .requiredOption('--day <date>', 'such as 2025-07-01')
    .option('--retailer <code>', 'unless it is your own')
    .action(async (id: string, options: Options<{ gate: string; day: string; retailer?: string }>) => {
      const query = queryOf({ gasGate: options.gate, day: options.day, retailer: options.retailer });
      const explanation = await callApi<Explanation>(options, `${pathOf(id)}/explain?${query}`);
      print(options, explanation, describeExplanation);
    });

  printing(command, 'compare', 'show what changed between two runs, by gate and retailer')
    .argument('<before>')
    .argument('<after>')
    .action(async (before: string, after: string, options: Options) => {
      const path = `${pathOf(after)}/compare?${queryOf({ with: before })}`;
      print(options, await callApi<Comparison>(options, path), describeComparison);
    });

  withApiOptions(command.command('export'))
    .description('write a run’s frozen inputs as a folder for `linepack allocate`')
    .argument('<run>')
    .requiredOption('--out <dir>', 'a new or empty folder')
    .action(exportInputs);
  return command;
}

async function run(options: Options<RunRequest & { wait: boolean }>): Promise<Triggered> {
  const { period, stage, replaces, rerun, hold } = options;
  const triggered = await callApi<Triggered>(options, RUNS, { period, stage, replaces, rerun, hold });
  const ended = await follow(options, triggered);
  for (const line of detailsOf(ended)) console.error(line);
  return ended;
}

function describeOutcome(run: Triggered): string {
  const again = ' It had been triggered already; give --rerun with a new reason to run it again.';
  return describeStatus(run) + (run.repeated ? again : '');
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
