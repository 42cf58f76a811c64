import type { MarketDefinition } from '../../schemas/core/market.ts';
import type { AcknowledgeGivenUp } from './failures/hooks.ts';
import type { RunStepHooks } from './runs/hooks.ts';
import type { RequestHandler } from './service-request/hooks.ts';
import type { Dependencies } from './transaction.ts';

/** Makes one process's activities, with its `failures` (see `WithFailures`). Several markets may list the same one. */
export type ActivityFactory = (dependencies: Dependencies) => object;

/** What a market declares in this layer. */
export interface ActivityPart extends RunStepHooks {
  activities: ActivityFactory[];
  /** Its protocols for service requests. It must also list `serviceRequestActivities`. */
  serviceRequests?: RequestHandler;
  acknowledgeGivenUp?: AcknowledgeGivenUp;
}

export type ActivityMarket = MarketDefinition & ActivityPart;
