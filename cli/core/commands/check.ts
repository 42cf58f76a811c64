import { Command, InvalidArgumentError } from 'commander';
import { OPERATOR, ParticipantCode } from '../../../schemas/core/participants.ts';
import type { CheckCommandOptions } from '../check-files.ts';
import type { LoadMarkets } from '../market.ts';

export function checkCommand(loadMarkets: LoadMarkets): Command {
  return new Command('check')
    .description('say what each market file is and list its faults, with no server')
    .argument('<file...>')
    .option('--sender <code>', 'who will send it, if not whoever it names', parseSender)
    .option('--market <file>', 'a market.json to check participants and codes against')
    .option('--json', 'print the findings as JSON')
    .action(async (paths: string[], options: CheckCommandOptions) => {
      const { checkFiles } = await import('../check-files.ts');
      await checkFiles(await loadMarkets(), paths, options);
    });
}

function parseSender(text: string): string {
  const code = text === OPERATOR ? text : ParticipantCode.safeParse(text).data;
  if (!code)
    throw new InvalidArgumentError('Give a participant code of four letters or digits, or "operator".');
  return code;
}
