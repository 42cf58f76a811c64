import { Command } from 'commander';
import { withLifetime } from '../lifetime.ts';
import type { LoadMarkets } from '../market.ts';
import { dataDirOption, type StoreOptions, storeOptions } from '../options.ts';

export function migrateCommand(loadMarkets: LoadMarkets): Command {
  return storeOptions(new Command('migrate'))
    .description('bring the database at DATABASE_URL up to date, creating its store if it is new')
    .addOption(dataDirOption())
    .action((options: StoreOptions & { dataDir: string }) =>
      withLifetime(async (lifetime) => {
        const { connectAlone } = await import('../runtime/connections.ts');
        const { planStore, prepareStore } = await import('../runtime/prepare-store.ts');
        const plan = await planStore(loadMarkets, options);
        const store = await prepareStore(await connectAlone(loadMarkets, options.dataDir, lifetime), plan);
        console.log(`The ${store.sandbox ? 'sandbox' : 'live'} store ${store.id} is up to date.`);
        console.log(`It runs ${store.markets.map(({ id }) => id).join(', ')}.`);
      }),
    );
}
