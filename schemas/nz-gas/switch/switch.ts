import type { Deadline } from '../../core/cases/deadline.ts';
import type { IsoDate } from '../../core/time.ts';
import type { IcpEvent, Values } from '../registry/events.ts';
import type { SwitchType } from './codes.ts';
import type { Meter } from './messages.ts';

export const NZ_SWITCH = 'nz-switch';

/** PR-040's breach types, which also name the deadlines. */
export const BREACH_TYPES = {
  GAN: 'GAN not delivered in time after the GNT',
  GTN: 'GTN not delivered in time after the GNT',
  GNW: 'GNW not delivered in time after the GNT',
  GTA: 'GTN not delivered in time after a GAN',
  GAW: 'GAW not delivered in time after the GNW',
  GAC: 'GAC not delivered in time after the GNC',
  NTD: 'GNT requests a standard switch date before its own receipt',
  AND: 'GAN expects a switch date too early or too late',
  TND: 'GTN gives a switch date before the one requested',
} as const;
export type BreachType = keyof typeof BREACH_TYPES;

/** Any of three messages answers a GNT, so one missed deadline is reported as three breaches. */
export const FIRST_RESPONSE: readonly BreachType[] = ['GAN', 'GTN', 'GNW'];

export type SwitchStage =
  | 'requested'
  | 'accepted'
  | 'withdrawalRequested'
  | 'withdrawalRejected'
  | 'renegotiationRequested'
  | 'completed'
  | 'withdrawn';

export interface Switch {
  caseId: string;
  icp: string;
  switchType: SwitchType;
  oldRetailer: string;
  newRetailer: string;
  allocationGroup: Values<'retailer'>['allocationGroup'];
  profileCode: string;
  /** The day the GNT was received. */
  noticeOn: IsoDate;
  requestedSwitchDate: IsoDate | null;
  expectedSwitchDate: IsoDate | null;
  switchDate: IsoDate | null;
  /** As the GTN gave them. */
  meters: Meter[];
  /** How far the switch itself has come; a withdrawal or a renegotiation runs beside this. */
  progress: 'requested' | 'accepted' | 'completed' | 'withdrawn';
  /** The sender and receipt time of a GNW that awaits its GAW. */
  withdrawalBy: string | null;
  withdrawalAt: Date | null;
  withdrawalRejected: boolean;
  /** A GNC awaits its GAC. */
  renegotiating: boolean;
  deadlines: Deadline[];
}

/** All that is on record for one ICP. Its switches come oldest first. */
export interface IcpRecord {
  history: IcpEvent[];
  switches: Switch[];
}
