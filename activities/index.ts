import { auDiscoveryActivities } from './au-gas/discovery/index.ts';
import { auExchangeActivities } from './au-gas/exchange/index.ts';
import { auRegistryActivities } from './au-gas/registry/index.ts';
import { auRolrActivities } from './au-gas/rolr/index.ts';
import { withBoundedFailures } from './core/failures/index.ts';
import { serviceRequestActivities } from './core/service-request/index.ts';
import type { Dependencies } from './core/transaction.ts';
import type { Activities } from './core/types.ts';
import { nzAllocationActivities } from './nz-gas/allocation/index.ts';
import { nzExchangeActivities } from './nz-gas/exchange/index.ts';
import { nzRegistryActivities } from './nz-gas/registry/index.ts';
import { nzReportActivities } from './nz-gas/report/index.ts';
import { nzStaticActivities } from './nz-gas/static/index.ts';
import { nzSwitchActivities } from './nz-gas/switch/index.ts';

export function createActivities(dependencies: Dependencies): Activities {
  return withBoundedFailures(dependencies, {
    ...nzSwitchActivities(dependencies),
    ...nzAllocationActivities(dependencies),
    ...nzRegistryActivities(dependencies),
    ...nzReportActivities(dependencies),
    ...nzStaticActivities(dependencies),
    ...nzExchangeActivities(dependencies),
    ...auRegistryActivities(dependencies),
    ...auRolrActivities(dependencies),
    ...auDiscoveryActivities(dependencies),
    ...auExchangeActivities(dependencies),
    ...serviceRequestActivities(dependencies),
  });
}
