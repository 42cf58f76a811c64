import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { Instant } from '../../schemas/core/time.ts';

export const DEFAULT_PORT = 4600;

export function dataDirOption(): Option {
  return new Option('--data-dir <dir>', 'where Linepack keeps its own files')
    .env('LINEPACK_DATA_DIR')
    .argParser((dir) => resolve(dir))
    .default(resolve('.linepack'), '.linepack');
}

export function portOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser((text) => {
    if (!/^\d+$/.test(text) || Number(text) > 65_535)
      throw new InvalidArgumentError('Give a number from 0 to 65535.');
    return Number(text);
  });
}

export interface SftpOptions {
  sftpPort?: number | undefined;
  sftpHostKey?: string | undefined;
}

export function sftpOptions(command: Command): Command {
  return command
    .addOption(portOption('--sftp-port <n>', 'serve SFTP too, on this port; 0 takes a free one'))
    .option('--sftp-host-key <file>', 'a private key for SFTP, in place of the one kept in the store');
}

export interface StoreOptions {
  sandbox?: boolean;
  markets?: string;
  market?: string;
  clock?: Date;
}

export function storeOptions(command: Command): Command {
  return command
    .option('--sandbox', 'make a new store a sandbox, with a movable clock and ready-made tokens')
    .option(
      '--markets <ids>',
      'the markets to run, separated by commas; a new store has all, and none is ever dropped',
    )
    .option('--market <file>', 'load this reference data; a new sandbox without it gets the demo market')
    .option(
      '--clock <time>',
      'where a sandbox’s clock starts, such as 2027-03-01T09:00:00+13:00',
      parseInstant,
    );
}

function parseInstant(text: string): Date {
  const parsed = Instant.safeParse(text);
  if (!parsed.success) throw new InvalidArgumentError(parsed.error.issues[0]?.message ?? '');
  return new Date(text);
}
