import { Command } from 'commander';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { LoadMarkets } from '../../core/market.ts';
import type { CalculateOptions } from '../../core/runs/calculate.ts';
import { periodOption, stageOption } from '../allocation/options.ts';

export function allocateCommand(loadMarkets: LoadMarkets): Command {
  return new Command('allocate')
    .description('allocate a folder of files with no server, and write the reports')
    .argument('<input-dir>', 'market.json and the month’s submissions, or a run that was exported')
    .addOption(periodOption())
    .addOption(stageOption())
    .requiredOption('--out <dir>', 'where to write the reports')
    .action(async (dir: string, options: CalculateOptions) => {
      const { calculateFolder } = await import('../../core/runs/calculate.ts');
      await calculateFolder(await loadMarkets(), NZ_ALLOCATION, dir, options);
    });
}
