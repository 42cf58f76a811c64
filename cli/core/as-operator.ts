import type { Session } from '../../client/core/index.ts';
import { OPERATOR } from '../../schemas/core/participants.ts';
import { withLifetime } from './lifetime.ts';
import type { LoadMarkets } from './market.ts';

type Client = typeof import('../../client/core/index.ts');

/** Works on the database itself, since a new live store has no credentials with which to call the API. */
export function asOperator(
  loadMarkets: LoadMarkets,
  { dataDir }: { dataDir: string },
  task: (client: Client, operator: Session) => Promise<string>,
): Promise<void> {
  return withLifetime(async (lifetime) => {
    const client = await import('../../client/core/index.ts');
    const { connectAlone } = await import('./runtime/connections.ts');
    const { requireThisRelease } = await import('../../db/core/migrate.ts');
    const { database, engine } = await connectAlone(loadMarkets, dataDir, lifetime);
    await requireThisRelease(database);
    console.log(await task(client, await client.actAs(engine, OPERATOR)));
  });
}
