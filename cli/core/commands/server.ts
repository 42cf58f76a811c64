import { Command } from 'commander';
import { withLifetime } from '../lifetime.ts';
import type { LoadMarkets } from '../market.ts';
import { DEFAULT_PORT, dataDirOption, portOption, sftpOptions } from '../options.ts';
import type { ServeOptions } from '../runtime/serve.ts';

export function serverCommand(loadMarkets: LoadMarkets): Command {
  return sftpOptions(new Command('server'))
    .description('run the API and the relay alone, on DATABASE_URL and TEMPORAL_ADDRESS')
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(portOption('--port <n>', 'the API’s port').default(DEFAULT_PORT))
    .addOption(dataDirOption())
    .action((options: ServeOptions) =>
      withLifetime(async (lifetime) => {
        const { connectAlone } = await import('../runtime/connections.ts');
        const { finishDemo, serve } = await import('../runtime/serve.ts');
        const { keepToThisRelease } = await import('../runtime/release.ts');
        const connections = await connectAlone(loadMarkets, options.dataDir, lifetime);
        const { database, engine } = connections;
        await keepToThisRelease(database, lifetime);
        await serve(connections, options, lifetime);
        await finishDemo(engine, lifetime, (text) => engine.logger.info(text));
        await lifetime.untilStopped();
      }),
    );
}
