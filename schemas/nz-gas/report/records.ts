import type { RecordOf } from '../../core/layouts/layout.ts';
import type { ReferenceData } from '../../core/reference.ts';
import type { IsoDate, Period } from '../../core/time.ts';
import type { FileVersion } from '../notification/preferences.ts';
import type { IcpStatus } from '../registry/codes.ts';
import type { EventType, IcpEvent, Values } from '../registry/events.ts';
import type { SwitchType } from '../switch/codes.ts';
import type { ComplianceCriteria, ComplianceItem } from '../switch/compliance.ts';
import type { EventDetailCriteria, SwitchLengthCriteria } from './criteria.ts';
import type { EVENT_FIXED } from './event-detail.ts';
import type { Activity } from './statistics.ts';

/** Rows as the database gives them, a batch at a time. */
export type Batches<T> = AsyncIterable<T[]>;

export type ActiveEvent<T extends EventType = EventType> = {
  [K in T]: Pick<IcpEvent, 'number' | 'eventDate' | 'userReference'> & { type: K; values: Values<K> };
}[T];

/** An ICP's active events, in no order. */
export interface ActiveHistory {
  icp: string;
  events: ActiveEvent[];
}

export interface IcpSelection {
  icp?: string[] | undefined;
  meterIdentifier?: string[] | undefined;
  /** Only ICPs that have ever named this participant as an owner or as the expected retailer. */
  naming?: string | undefined;
}

/** An event or an accepted switch message, with its times on New Zealand's clocks. */
export interface Detail extends Omit<RecordOf<typeof EVENT_FIXED>, 'auditNumber' | 'state' | 'replacedBy'> {
  number: number;
  state: IcpEvent['state'];
  replacedBy?: number;
  values: Record<string, unknown>;
  userReference?: string;
  /** The retailers of the switch that it belongs to. */
  oldRetailer?: string;
  newRetailer?: string;
}

export interface CompletedSwitch {
  icp: string;
  switchType: SwitchType;
  oldRetailer: string;
  newRetailer: string;
  gntOn: IsoDate;
  gtnOn: IsoDate;
  switchDate: IsoDate;
  allocationGroup: string;
  status?: IcpStatus;
  gasGate?: string;
  withdrawn?: 'W';
}

/** A retailer's unbroken run of days at a gas gate, with the ICPs that began and ended it. */
export interface TradingPeriod {
  gasGate: string;
  retailer: string;
  from: IsoDate;
  to: IsoDate;
  firstIcp: string;
  lastIcp: string;
}

/** When an entry of the reference data first had its dates. */
export interface Revision<T> {
  inputDate: IsoDate;
  /** It came with the store's first reference data, and so was no maintenance. */
  founding: boolean;
  entry: T;
}

/** What the reports read, all as of one moment. Periods are of New Zealand dates. */
export interface Records {
  fileVersion(participant: string): Promise<FileVersion>;
  /** In order of ICP. */
  histories(types: readonly EventType[], selection?: IcpSelection): Batches<ActiveHistory>;
  /** With a participant, only what touches its ownership or its switches. */
  details(criteria: EventDetailCriteria, participant: string | undefined): Batches<Detail>;
  /** The whole history of each ICP that has been new or ready, and had a status backdated in the period. */
  statusEntries(period: Period): Batches<{ icp: string; history: IcpEvent[] }>;
  /** Oldest first. */
  revisions<List extends 'gasGates' | 'lossFactorCodes'>(
    list: List,
  ): Batches<Revision<ReferenceData[List][number]>>;
  deadlines(period: 'historical' | 'current', criteria: ComplianceCriteria): Promise<ComplianceItem[]>;
  completedSwitches(criteria: SwitchLengthCriteria): Batches<CompletedSwitch>;
  meterMismatches(period: Period, participant: string | undefined): Batches<object>;
  fileLog(participant: string, period: Period, types: string[] | undefined): Batches<object>;
  userActivity(company: string, period: Period): Batches<object>;
  activity(period: Period): Promise<Partial<Record<Activity, number>>>;
  giepTransfers(from: Date, until: Date): Promise<object[]>;
  /** Keeps a month's trading periods, and gives those kept for the latest month before it. */
  exchangeTradingPeriods(through: IsoDate, periods: TradingPeriod[]): Promise<TradingPeriod[]>;
}
