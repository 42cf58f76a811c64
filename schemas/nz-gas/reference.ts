import { type EntriesOf, list, participantsIn } from '../core/reference.ts';
import { AllocationLimits } from './allocation/limits.ts';
import {
  AllocationSettings,
  AnnualFactor,
  Consent,
  Contract,
  Shipper,
  Trading,
  WeldedPoint,
} from './allocation/reference.ts';
import {
  GasGate,
  LossFactorCode,
  MeterLocation,
  PriceCode,
  Profile,
  StaticCode,
} from './registry/reference.ts';
import { STATIC_TABLES, type StaticList } from './static/tables.ts';
import { SwitchLimits } from './switch/limits.ts';

const refersTo = {
  ...participantsIn('network', 'tso', 'retailer', 'retailers', 'recipient', 'owner'),
  parent: 'gasGates',
  gasGate: 'gasGates',
  gasGates: 'gasGates',
  notionalDeliveryPoint: 'gasGates',
};

const table = (name: StaticList) => ({ refersTo, auditedAs: STATIC_TABLES[name].title });
const SETTINGS = { carriesForward: () => true };

export const NZ_GAS_LISTS = {
  gasGates: list(GasGate, ['code', 'from'], {
    ...table('gasGates'),
    stampsExpiry: true,
    correctedByDate: true,
  }),
  profiles: list(Profile, ['code', 'from'], table('profiles')),
  meterLocations: list(MeterLocation, ['code', 'from'], table('meterLocations')),
  staticCodes: list(StaticCode, ['type', 'code', 'from'], table('staticCodes')),
  lossFactorCodes: list(LossFactorCode, ['owner', 'code', 'from'], table('lossFactorCodes')),
  networkPriceCodes: list(PriceCode, ['owner', 'code', 'from'], table('networkPriceCodes')),
  meteringPriceCodes: list(PriceCode, ['owner', 'code', 'from'], table('meteringPriceCodes')),
  switchLimits: list(SwitchLimits, ['from'], SETTINGS),
  annualFactors: list(AnnualFactor, ['gasGate', 'from'], {
    refersTo,
    correctedByDate: true,
    carriesForward: (field) => field === 'g1m',
  }),
  trading: list(Trading, ['retailer', 'gasGate', 'from'], { refersTo }),
  contracts: list(Contract, ['id', 'retailer', 'from'], { refersTo }),
  weldedPoints: list(WeldedPoint, ['gasGate', 'from'], { refersTo }),
  shippers: list(Shipper, ['tso', 'retailer', 'from'], { refersTo }),
  consents: list(Consent, ['retailer', 'recipient', 'from'], { refersTo }),
  allocationSettings: list(AllocationSettings, ['from'], SETTINGS),
  allocationLimits: list(AllocationLimits, ['from'], { ...SETTINGS, correctedByDate: true }),
};

declare module '../core/reference.ts' {
  interface ReferenceData extends EntriesOf<typeof NZ_GAS_LISTS> {}
}
