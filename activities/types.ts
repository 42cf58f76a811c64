import type { Standing } from '../schemas/cases/standing.ts';
import type { AuDiscoveryActivities } from './au-discovery/types.ts';
import type { AuExchangeActivities } from './au-exchange/types.ts';
import type { MeterDataActivities, SiteActivities } from './au-registry/types.ts';
import type { AuRolrActivities } from './au-rolr/types.ts';
import type { NzAllocationCycleActivities, NzAllocationJobActivities } from './nz-allocation/types.ts';
import type { NzExchangeActivities } from './nz-exchange/types.ts';
import type { NzRegistryActivities } from './nz-registry/types.ts';
import type { NzReportActivities } from './nz-report/types.ts';
import type { NzStaticActivities } from './nz-static/types.ts';
import type { NzSwitchActivities } from './nz-switch/types.ts';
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
