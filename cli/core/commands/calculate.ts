import { Command, InvalidArgumentError } from 'commander';
import type { RunOptions } from '../../../schemas/core/runs/kind.ts';
import type { LoadMarkets } from '../market.ts';
import type { CalculateOptions } from '../runs/calculate.ts';

export function calculateCommand(loadMarkets: LoadMarkets): Command {
  return new Command('calculate')
    .description('work out any calculation with no server, and write its reports')
    .argument('<kind>', 'the calculation; an unknown one lists those there are')
    .argument('<input-dir>', 'a run that was exported, or market.json and the market’s files')
    .option('--period <period>', 'such as 2025-07 or 2025-07-01, unless the folder shows it')
    .option('--stage <stage>', 'the calculation’s first, unless given')
    .option('--option <name=value>', 'one of the calculation’s options; it may be repeated', addOption)
    .requiredOption('--out <dir>', 'where to write the reports')
    .action(async (kind: string, dir: string, options: CalculateOptions) => {
      const { calculateFolder } = await import('../runs/calculate.ts');
      await calculateFolder(await loadMarkets(), kind, dir, options);
    });
}

function addOption(text: string, earlier: RunOptions = {}): RunOptions {
  const [, name, value] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Give a name and a value, such as hub=SYD.');
  return { ...earlier, [name]: value };
}
