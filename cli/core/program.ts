import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { backupCommand, restoreCommand } from './commands/backup.ts';
import { calculateCommand } from './commands/calculate.ts';
import { casesCommand } from './commands/cases.ts';
import { checkCommand } from './commands/check.ts';
import { doctorCommand } from './commands/doctor.ts';
import { migrateCommand } from './commands/migrate.ts';
import { serverCommand } from './commands/server.ts';
import { startCommand } from './commands/start.ts';
import { supervisorCommand } from './commands/supervisor.ts';
import { tokenCommand } from './commands/token.ts';
import { workerCommand } from './commands/worker.ts';
import { explain } from './failure.ts';
import type { LoadMarkets, MarketPackage } from './market.ts';

const COMMANDS = [
  startCommand,
  serverCommand,
  workerCommand,
  migrateCommand,
  doctorCommand,
  backupCommand,
  restoreCommand,
  checkCommand,
  calculateCommand,
  casesCommand,
  tokenCommand,
  supervisorCommand,
];

export function loaderOf(packages: MarketPackage[]): LoadMarkets {
  return async () => (await Promise.all(packages.map(({ load }) => load()))).flat();
}

/** The `linepack` command, with the given markets installed. */
export function createProgram(packages: MarketPackage[]): Command {
  const program = new Command('linepack').description(manifest.description).version(manifest.version);
  for (const command of [...COMMANDS, ...packages.flatMap(({ commands = [] }) => commands)])
    program.addCommand(command(loaderOf(packages)).showHelpAfterError('Add --help to see the options.'));
  return program;
}

export async function runProgram(packages: MarketPackage[]): Promise<void> {
  try {
    await createProgram(packages).parseAsync();
  } catch (error) {
    console.error(explain(error));
    process.exit(1);
  }
}
