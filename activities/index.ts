import { auDiscoveryActivities } from './au-discovery/index.ts';
import { auExchangeActivities } from './au-exchange/index.ts';
import { auRegistryActivities } from './au-registry/index.ts';
import { auRolrActivities } from './au-rolr/index.ts';
import { withBoundedFailures } from './failures/index.ts';
import { nzAllocationActivities } from './nz-allocation/index.ts';
import { nzExchangeActivities } from './nz-exchange/index.ts';
import { nzRegistryActivities } from './nz-registry/index.ts';
import { nzReportActivities } from './nz-report/index.ts';
import { nzStaticActivities } from './nz-static/index.ts';
import { nzSwitchActivities } from './nz-switch/index.ts';
import type { Dependencies } from './on-subject.ts';
import { serviceRequestActivities } from './service-request/index.ts';
import type { Activities } from './types.ts';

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
