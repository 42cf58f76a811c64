import { Command } from 'commander';
import type { AllocateOptions } from '../allocation/allocate-folder.ts';
import { periodOption, stageOption } from '../allocation/options.ts';

export function allocateCommand(): Command {
  return new Command('allocate')
    .description('allocate a folder of files with no server, and write the reports')
    .argument('<input-dir>', 'market.json and the month’s submissions, or a run that was exported')
    .addOption(periodOption())
    .addOption(stageOption())
    .requiredOption('--out <dir>', 'where to write the reports')
    .action(async (dir: string, options: AllocateOptions) => {
      const { allocateFolder } = await import('../allocation/allocate-folder.ts');
      await allocateFolder(dir, options);
    });
}
