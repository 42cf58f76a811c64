import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { allocateCommand } from './commands/allocate.ts';
import { allocationCommand } from './commands/allocation.ts';
import { backupCommand, restoreCommand } from './commands/backup.ts';
import { casesCommand } from './commands/cases.ts';
import { checkCommand } from './commands/check.ts';
import { doctorCommand } from './commands/doctor.ts';
import { importCommand } from './commands/import.ts';
import { migrateCommand } from './commands/migrate.ts';
import { serverCommand } from './commands/server.ts';
import { startCommand } from './commands/start.ts';
import { supervisorCommand } from './commands/supervisor.ts';
import { tokenCommand } from './commands/token.ts';
import { workerCommand } from './commands/worker.ts';
import { explain } from './failure.ts';

const program = new Command('linepack').description(manifest.description).version(manifest.version);
for (const command of [
  startCommand,
  serverCommand,
  workerCommand,
  migrateCommand,
  doctorCommand,
  backupCommand,
  restoreCommand,
  importCommand,
  checkCommand,
  casesCommand,
  allocationCommand,
  allocateCommand,
  tokenCommand,
  supervisorCommand,
]) {
  program.addCommand(command().showHelpAfterError('Add --help to see the options.'));
}

try {
  await program.parseAsync();
} catch (error) {
  console.error(explain(error));
  process.exit(1);
}
