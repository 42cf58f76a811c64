import { distinct } from '../../rules/core/lists.ts';
import { withBoundedFailures } from './failures/index.ts';
import { runActivities } from './runs/index.ts';
import type { Dependencies } from './transaction.ts';
import type { Activities } from './types.ts';

/** The activities of every installed market, so that a worker need not restart when its store adds one. */
export function createActivities(dependencies: Dependencies): Activities {
  const factories = distinct([
    runActivities,
    ...dependencies.markets.flatMap(({ activities }) => activities),
  ]);
  return withBoundedFailures(
    dependencies,
    factories.map((make) => make(dependencies)),
  );
}
