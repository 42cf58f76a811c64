import type { ServerPart } from '../core/market.ts';
import { nzAllocationRoutes } from './allocation/index.ts';
import { nzExchangeRoutes } from './exchange/index.ts';
import { nzNotificationRoutes } from './notification/index.ts';
import { nzRegistryRoutes } from './registry/index.ts';
import { nzReportRoutes } from './report.ts';
import { nzSandboxRoutes } from './sandbox.ts';
import { nzServiceRequestRoutes } from './service-request.ts';
import { nzStaticRoutes } from './static/index.ts';
import { nzSwitchRoutes } from './switch.ts';

export const nzGas: ServerPart = {
  routes: [
    nzAllocationRoutes,
    nzExchangeRoutes,
    nzNotificationRoutes,
    nzRegistryRoutes,
    nzReportRoutes,
    nzStaticRoutes,
    nzSwitchRoutes,
    nzServiceRequestRoutes,
  ],
  sandboxRoutes: [nzSandboxRoutes],
};
