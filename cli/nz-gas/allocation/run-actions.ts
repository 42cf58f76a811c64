import type { Command } from 'commander';
import { ALLOCATION_PATH, type RunView, type StageHold } from '../../../schemas/nz-gas/allocation/api.ts';
import { callApi, print, readAllPages } from '../../core/api.ts';
import { periodOption, stageOption } from './options.ts';
import { follow, type Options, pathOf, printing } from './runs.ts';
import { describeHolds, describeRun } from './text.ts';

const HOLDS = `${ALLOCATION_PATH}/holds`;
const REASON = ['--reason <text>', 'why, for the timeline and the audit log'] as const;
const NO_WAIT = ['--no-wait', 'return as soon as it is queued'] as const;

type ActionOptions = Options<{ reason?: string; wait: boolean }>;
type HoldOptions = ActionOptions & { period?: string; stage?: string };

/** Adds the commands that hold, approve, retry and cancel. */
export function addRunActions(parent: Command): void {
  printing(parent, 'hold', 'have one run, or every run of a month’s stage, wait for approval')
    .argument('[run]', 'a run that is queued or running')
    .addOption(periodOption())
    .addOption(stageOption())
    .requiredOption(...REASON)
    .action(async (id: string | undefined, options: HoldOptions) => {
      const { period, stage, reason } = options;
      if (id ? period || stage : !(period && stage))
        throw new Error('Give either a run, or both --period and --stage.');
      if (id) return act('hold', id, options);
      const hold = await callApi<StageHold>(options, HOLDS, { period, stage, reason });
      print(options, hold, () => `The ${hold.stage} allocation of ${hold.period} will wait for approval.`);
    });

  printing(parent, 'holds', 'list the stages whose runs will wait for approval').action(
    async (options: Options) => print(options, await readAllPages<StageHold>(options, HOLDS), describeHolds),
  );

  printing(parent, 'lift', 'lift the hold on a month’s stage')
    .addOption(periodOption().makeOptionMandatory())
    .addOption(stageOption().makeOptionMandatory())
    .requiredOption(...REASON)
    .action(async (options: HoldOptions) => {
      const { period, stage, reason } = options;
      print(
        options,
        await callApi<StageHold>(options, `${HOLDS}/lift`, { period, stage, reason }),
        (hold) =>
          `The hold on the ${hold.stage} allocation of ${hold.period} is lifted. A run that is held already still needs approval.`,
      );
    });

  printing(parent, 'approve', 'publish a held run, and wait for it')
    .argument('<run>')
    .requiredOption(...REASON)
    .option(...NO_WAIT)
    .action((id: string, options: ActionOptions) => act('approve', id, options));

  printing(parent, 'retry', 'do a failed or cancelled job again with fresh inputs, and wait for it')
    .argument('<run>')
    .option(...REASON)
    .option(...NO_WAIT)
    .action((id: string, options: ActionOptions) => act('retry', id, options));

  printing(parent, 'cancel', 'end a queued, running, held or failed job with nothing published')
    .argument('<run>')
    .requiredOption(...REASON)
    .action((id: string, options: ActionOptions) => act('cancel', id, options));
}

async function act(action: string, id: string, options: ActionOptions): Promise<void> {
  const run = await callApi<RunView>(options, `${pathOf(id)}/${action}`, { reason: options.reason });
  print(options, await follow(options, run), describeRun);
}
