import type { Standing } from '../../schemas/core/cases/standing.ts';
import type { AuDiscoveryActivities } from '../au-gas/discovery/types.ts';
import type { AuExchangeActivities } from '../au-gas/exchange/types.ts';
import type { MeterDataActivities, SiteActivities } from '../au-gas/registry/types.ts';
import type { AuRolrActivities } from '../au-gas/rolr/types.ts';
import type { NzAllocationCycleActivities, NzAllocationJobActivities } from '../nz-gas/allocation/types.ts';
import type { NzExchangeActivities } from '../nz-gas/exchange/types.ts';
import type { NzRegistryActivities } from '../nz-gas/registry/types.ts';
import type { NzReportActivities } from '../nz-gas/report/types.ts';
import type { NzStaticActivities } from '../nz-gas/static/types.ts';
import type { NzSwitchActivities } from '../nz-gas/switch/types.ts';
import type { ServiceRequestActivities } from './service-request/types.ts';

/** The two things that every case workflow asks of the record. Each is safe to repeat. */
export interface CaseActivities<Stage extends string> {
  /** Decides a message, after any for the same subject that came before it. */
  applyMessage(subject: string, messageId: number): Promise<Standing<Stage>>;

  read(subject: string): Promise<Standing<Stage>>;
}

export type Activities = NzSwitchActivities &
  NzAllocationCycleActivities &
  NzAllocationJobActivities &
  NzRegistryActivities &
  NzReportActivities &
  NzStaticActivities &
  NzExchangeActivities &
  SiteActivities &
  MeterDataActivities &
  ServiceRequestActivities &
  AuDiscoveryActivities &
  AuExchangeActivities &
  AuRolrActivities;
