import { type EntriesOf, list, participantsIn } from '../core/reference.ts';
import { DatedTimers, GasZone, Gateway, ShipperContract, Suspension } from './registry/reference.ts';
import { JobSetting } from './service-request/jobs.ts';

const REGIONAL = {
  marketField: 'region',
  refersTo: participantsIn('network', 'retailer', 'participant', 'lastResort'),
};

export const AU_GAS_LISTS = {
  gasZones: list(GasZone, ['region', 'code', 'from'], REGIONAL),
  gateways: list(Gateway, ['region', 'participant'], REGIONAL),
  suspensions: list(Suspension, ['region', 'participant', 'from'], REGIONAL),
  shipperContracts: list(ShipperContract, ['region', 'subNetwork', 'retailer', 'from'], REGIONAL),
  timers: list(DatedTimers, ['region', 'from'], { ...REGIONAL, carriesForward: (field) => field !== 'to' }),
  jobSettings: list(JobSetting, ['region', 'job'], REGIONAL),
};

declare module '../core/reference.ts' {
  interface ReferenceData extends EntriesOf<typeof AU_GAS_LISTS> {}
}
