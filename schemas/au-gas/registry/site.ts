import type { Deadline } from '../../core/cases/deadline.ts';
import type { IsoDate } from '../../core/time.ts';
import type { ChangeReason, ReadType } from './codes.ts';
import type { SiteDetails } from './details.ts';
import type { MeterType, MirnStatus } from './fields.ts';
import type { Region } from './regions.ts';

export const AU_REGISTRY = 'au-registry';

/** The dated items of a delivery point (WA cl 20). */
export interface StandingData {
  status: MirnStatus;
  retailer: string;
  retailerSince: IsoDate;
  network: string;
  gasZone: string;
  meterType: MeterType;
  smallUse: boolean;
  /** In whole megajoules. */
  annualConsumption: string | null;
  baseLoad: string | null;
  heatingRate: string | null;
}

/** A delivery point's standing data from the start of a gas day, as it was recorded at an instant. Entries are only ever added. */
export interface Entry extends StandingData {
  /** Counts a MIRN's entries in the order they were recorded. */
  number: number;
  effectiveOn: IsoDate;
  recordedAt: Date;
  reason: ChangeReason;
  /** A participant's code, or the operator. */
  changedBy: string;
  /** The items that it sets. None, if it only carries a backdated change past an entry that was there already. */
  changed: string[];
}

/** An entry, as lists of many MIRNs give it. */
export type StandingRow = Entry & Pick<Site, 'mirn' | 'commissionedOn'>;

/** The energy of the gas days from `from` up to the day before `to`, on which the meter was read. */
export interface MeterRead {
  /** Of the row that brought it. */
  messageId: number;
  from: IsoDate;
  to: IsoDate;
  type: ReadType;
  /** In whole megajoules. */
  energy: string;
  index: string | null;
  receivedAt: Date;
}

/** What every case at a MIRN has. Each process adds its own state, which is stored as JSON. */
export interface SiteCase<Kind extends string = string> {
  kind: Kind;
  caseId: string;
  deadlines: Deadline[];
}

/** All that is recorded of one MIRN. */
export interface Site {
  mirn: string;
  region: Region;
  commissionedOn: IsoDate;
  /** It was connected before Linepack knew of it, so its first read here may start on any day. */
  inherited: boolean;
  details: SiteDetails;
  /** In the order recorded. */
  history: Entry[];
  /** Those that stand, oldest first. */
  reads: MeterRead[];
  /** In the order opened. */
  cases: SiteCase[];
}

export type StatusChangeStage = 'awaitingRead' | 'completed' | 'cancelled';

/** A disconnection, reconnection or permanent removal that a network operator has confirmed. */
export interface StatusChange extends SiteCase<typeof AU_REGISTRY> {
  stage: StatusChangeStage;
  status: MirnStatus;
  doneOn: IsoDate;
  network: string;
  retailer: string;
  /** Why it was cancelled. */
  cause: string | null;
}

/** Meter data is owed by the first. At the second the status change is cancelled. */
export const METER_DATA = 'meterData';
export const LAST_CALL = 'meterDataLastCall';

/** Batches of reads have a workflow for each sender. */
export const AU_METER_DATA = 'au-meter-data';
