import { Command } from 'commander';
import { withLifetime } from '../lifetime.ts';
import type { LoadMarkets } from '../market.ts';
import { DEFAULT_PORT, dataDirOption, portOption, sftpOptions, storeOptions } from '../options.ts';
import type { StartOptions } from '../runtime/all-in-one.ts';

// Commands import the engine only when they run, so that the light ones start quickly.

export function startCommand(loadMarkets: LoadMarkets): Command {
  return sftpOptions(storeOptions(new Command('start')))
    .description('run everything on loopback: PostgreSQL, Temporal, a worker and the API')
    .addOption(dataDirOption())
    .addOption(portOption('--port <n>', 'the API’s port; 0 takes a free one').default(DEFAULT_PORT))
    .action((options: StartOptions) =>
      withLifetime(async (lifetime) => {
        console.log('Starting Linepack');
        const { runAllInOne } = await import('../runtime/all-in-one.ts');
        await runAllInOne(loadMarkets, options, lifetime);
      }),
    );
}
