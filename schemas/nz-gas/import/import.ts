import type { Case, TimelineEntry } from '../../core/cases/case.ts';
import type { Received } from '../../core/messages.ts';
import type { IsoDate } from '../../core/time.ts';
import type { IcpEvent } from '../registry/events.ts';
import type { Body, MessageType } from '../switch/messages.ts';
import type { Switch } from '../switch/switch.ts';

export const NZ_IMPORT = 'nz-import';

export const IMPORT_LIMITS = { rowsForOneIcp: 5000, lineBytes: 64 * 1024 };

export interface Place {
  file: string;
  line: number;
}

/** A detail row of an event file, not yet checked. */
export interface EventRow extends Place {
  cells: string[];
}

interface ImportedMessage extends Received<MessageType, Body> {
  raw: string;
  eventDate: IsoDate | null;
}

export interface ImportedSwitch {
  switch: Switch;
  case: Case;
  openedAt: Date;
  messages: ImportedMessage[];
  timeline: TimelineEntry[];
}

/** All that the files say of one ICP. Its switches come oldest first. */
export interface ImportedIcp {
  icp: string;
  history: IcpEvent[];
  switches: ImportedSwitch[];
}

export interface ImportSummary {
  icps: number;
  events: number;
  switches: number;
  openSwitches: number;
  /** ICPs left alone, because the register has all that the files say of them. */
  alreadyThere: number;
}
