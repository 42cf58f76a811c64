import { once } from 'node:events';
import { createServer } from 'node:http';
import { Command } from 'commander';
import { withLifetime } from '../lifetime.ts';
import type { LoadMarkets } from '../market.ts';
import { dataDirOption, portOption } from '../options.ts';

export function workerCommand(loadMarkets: LoadMarkets): Command {
  return new Command('worker')
    .description('run a worker alone, on DATABASE_URL and TEMPORAL_ADDRESS')
    .addOption(portOption('--health-port <n>', 'answer health checks on this loopback port'))
    .addOption(dataDirOption())
    .action(({ dataDir, healthPort }: { dataDir: string; healthPort?: number }) =>
      withLifetime(async (lifetime) => {
        const { connectAlone } = await import('../runtime/connections.ts');
        const { work } = await import('../runtime/work.ts');
        const { keepToThisRelease } = await import('../runtime/release.ts');
        const connections = await connectAlone(loadMarkets, dataDir, lifetime);
        await keepToThisRelease(connections.database, lifetime);
        const worker = await work(connections, lifetime);
        // So that a timetabled run starts on time even while no API is up.
        const { startBackground } = await import('../../../client/core/index.ts');
        lifetime.defer(startBackground(connections.engine).stop);
        if (healthPort !== undefined) {
          const health = createServer((_request, response) =>
            response.writeHead(worker.polling() ? 200 : 503).end(),
          );
          await once(health.listen(healthPort, '127.0.0.1'), 'listening');
          lifetime.defer(() => health.close());
        }
        connections.engine.logger.info('The worker has started');
        await lifetime.untilStopped();
      }),
    );
}
