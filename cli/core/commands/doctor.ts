import { Command } from 'commander';
import { withLifetime } from '../lifetime.ts';
import type { LoadMarkets } from '../market.ts';
import { dataDirOption } from '../options.ts';
import type { DoctorOptions } from '../runtime/doctor.ts';

export function doctorCommand(loadMarkets: LoadMarkets): Command {
  return new Command('doctor')
    .description('check the configuration, the servers, the calendars, and the cases against their workflows')
    .option(
      '--repair',
      'restart the workflows of open cases from PostgreSQL, with their deadlines as they were',
    )
    .option(
      '--restored',
      'with --repair and Linepack stopped: PostgreSQL was restored by other means than `linepack restore`',
    )
    .option('--json', 'print the findings as JSON')
    .addOption(dataDirOption())
    .action((options: DoctorOptions) =>
      withLifetime(async (lifetime) => {
        const { runDoctor } = await import('../runtime/doctor.ts');
        await runDoctor(loadMarkets, options, lifetime);
      }),
    );
}
