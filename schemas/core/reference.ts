import { z } from 'zod';
import { DatedTimers, GasZone, Gateway, ShipperContract, Suspension } from '../au-gas/registry/reference.ts';
import { JobSetting } from '../au-gas/service-request/jobs.ts';
import { AllocationLimits } from '../nz-gas/allocation/limits.ts';
import {
  AllocationSettings,
  AnnualFactor,
  Consent,
  Contract,
  Shipper,
  Trading,
  WeldedPoint,
} from '../nz-gas/allocation/reference.ts';
import {
  GasGate,
  LossFactorCode,
  MeterLocation,
  PriceCode,
  Profile,
  StaticCode,
} from '../nz-gas/registry/reference.ts';
import { SwitchLimits } from '../nz-gas/switch/limits.ts';
import { DeclaredDay } from './calendars.ts';
import { Participant } from './participants.ts';
import { ServiceLevel } from './service-request/service-levels.ts';

const list = <S extends z.ZodType>(entry: S) => z.array(entry, { error: 'Give a list.' }).default([]);

/** The market's reference data: the contents of `market.json`. */
export const ReferenceData = z.strictObject({
  participants: list(Participant),
  calendarDays: list(DeclaredDay),
  gasGates: list(GasGate),
  profiles: list(Profile),
  meterLocations: list(MeterLocation),
  staticCodes: list(StaticCode),
  lossFactorCodes: list(LossFactorCode),
  networkPriceCodes: list(PriceCode),
  meteringPriceCodes: list(PriceCode),
  switchLimits: list(SwitchLimits),
  annualFactors: list(AnnualFactor),
  trading: list(Trading),
  contracts: list(Contract),
  weldedPoints: list(WeldedPoint),
  shippers: list(Shipper),
  consents: list(Consent),
  allocationSettings: list(AllocationSettings),
  allocationLimits: list(AllocationLimits),
  gasZones: list(GasZone),
  gateways: list(Gateway),
  suspensions: list(Suspension),
  shipperContracts: list(ShipperContract),
  timers: list(DatedTimers),
  serviceLevels: list(ServiceLevel),
  jobSettings: list(JobSetting),
});
export type ReferenceData = z.infer<typeof ReferenceData>;

/** The fields that identify an entry of each list. Loading an entry replaces the one with its key. */
export const LIST_KEYS: { [List in keyof ReferenceData]: (keyof ReferenceData[List][number])[] } = {
  participants: ['code'],
  calendarDays: ['calendar', 'date'],
  gasGates: ['code', 'from'],
  profiles: ['code', 'from'],
  meterLocations: ['code', 'from'],
  staticCodes: ['type', 'code', 'from'],
  lossFactorCodes: ['owner', 'code', 'from'],
  networkPriceCodes: ['owner', 'code', 'from'],
  meteringPriceCodes: ['owner', 'code', 'from'],
  switchLimits: ['from'],
  annualFactors: ['gasGate', 'from'],
  trading: ['retailer', 'gasGate', 'from'],
  contracts: ['id', 'retailer', 'from'],
  weldedPoints: ['gasGate', 'from'],
  shippers: ['tso', 'retailer', 'from'],
  consents: ['retailer', 'recipient', 'from'],
  allocationSettings: ['from'],
  allocationLimits: ['from'],
  gasZones: ['region', 'code', 'from'],
  gateways: ['region', 'participant'],
  suspensions: ['region', 'participant', 'from'],
  shipperContracts: ['region', 'subNetwork', 'retailer', 'from'],
  timers: ['region', 'from'],
  serviceLevels: ['provider', 'requester', 'protocol', 'jobType', 'priority', 'from'],
  jobSettings: ['region', 'job'],
};

export const MarketVersion = z.object({
  version: z.int(),
  changedAt: z.string(),
  changedBy: z.string(),
  note: z.string(),
});
export type MarketVersion = z.infer<typeof MarketVersion>;
