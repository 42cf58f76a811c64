import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { backupCommand, restoreCommand } from './core/commands/backup.ts';
import { casesCommand } from './core/commands/cases.ts';
import { checkCommand } from './core/commands/check.ts';
import { doctorCommand } from './core/commands/doctor.ts';
import { migrateCommand } from './core/commands/migrate.ts';
import { serverCommand } from './core/commands/server.ts';
import { startCommand } from './core/commands/start.ts';
import { supervisorCommand } from './core/commands/supervisor.ts';
import { tokenCommand } from './core/commands/token.ts';
import { workerCommand } from './core/commands/worker.ts';
import { explain } from './core/failure.ts';
import { allocateCommand } from './nz-gas/commands/allocate.ts';
import { allocationCommand } from './nz-gas/commands/allocation.ts';
import { importCommand } from './nz-gas/commands/import.ts';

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
