import type { ActivityPart } from '../core/market.ts';
import { serviceRequestActivities } from '../core/service-request/index.ts';
import { nzAllocationActivities } from './allocation/index.ts';
import { allocationSteps } from './allocation/run-steps.ts';
import { acknowledgeGivenUp } from './exchange/given-up.ts';
import { nzExchangeActivities } from './exchange/index.ts';
import { nzNotificationActivities } from './notification/index.ts';
import { nzRegistryActivities } from './registry/index.ts';
import { nzReportActivities } from './report/index.ts';
import { nzRequests } from './service-request/handler.ts';
import { nzStaticActivities } from './static/index.ts';
import { nzSwitchActivities } from './switch/index.ts';

export const nzGas: ActivityPart = {
  acknowledgeGivenUp,
  serviceRequests: nzRequests,
  activities: [
    nzSwitchActivities,
    nzAllocationActivities,
    nzRegistryActivities,
    nzNotificationActivities,
    nzReportActivities,
    nzStaticActivities,
    nzExchangeActivities,
    serviceRequestActivities,
  ],
  runSteps: [allocationSteps],
};
