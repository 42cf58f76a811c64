import type { z } from 'zod';
import type { Layout } from '../../core/layouts/layout.ts';
import type { Role } from '../../core/participants.ts';
import type { FileVersion } from '../notification/preferences.ts';
import type { Round } from './criteria.ts';

/** When a report falls due. Each is issued from the start of its day, but for Sunday's at 19:00. */
export const OCCASIONS = {
  daily: 'Every day',
  sunday: 'Sunday at 19:00',
  firstDay: 'The first day of the month',
  firstBusinessDay: 'The first business day of the month',
  secondBusinessDay: 'The second business day of the month',
} as const;
export type Occasion = keyof typeof OCCASIONS;

/** One layout, or one for each value of a row's `eventType` or `maintenanceType`. */
export type Layouts = Layout | Record<string, Layout>;

export const isOne = (layouts: Layouts): layouts is Layout => 'recordType' in layouts;
export const everyLayout = (layouts: Layouts): Layout[] =>
  isOne(layouts) ? [layouts] : Object.values(layouts);

export interface Report<Criteria = unknown> {
  code: string;
  title: string;
  /** In its header, and at the start of its name. */
  fileType: string;
  criteria: z.ZodType<Criteria>;
  layout(criteria: Criteria, version: FileVersion): Layouts;
  /** The roles that may ask for it, online or by file. */
  onDemand?: readonly Role[];
  /** Another process serves it online, and lists it. */
  servedElsewhere?: true;
  /** The criterion in which a participant may name only itself, and is taken to have. */
  ownOnly?: 'retailer' | 'participant';
  schedule?: {
    on: Occasion;
    to: readonly Role[];
    /** What it is run with, if not the round itself. */
    criteria?(round: Round): object;
    /** Every recipient gets the same rows, so they are worked out once. */
    alike?: true;
    unlessEmpty?: true;
  };
  /** A row of headings follows the header. */
  headings?: true;
  /** It is for people: it cannot be asked for by file, and its CSV is always a spreadsheet. */
  onlineOnly?: true;
  /** The header's user reference, when no request gives one. */
  reference?(criteria: Criteria): string | undefined;
}

export const report = <Criteria>(declared: Report<Criteria>): Report<Criteria> => declared;

export const OWNERS = ['retailer', 'distributor', 'meterOwner'] as const;

/** A request for `RSICPLIST` is an `RQICPLIST`. */
export const requestTypeOf = ({ fileType }: Report): string => fileType.replace(/^RS/, 'RQ');

export const FORMATS = ['json', 'csv', 'spreadsheet'] as const;
export type Format = (typeof FORMATS)[number];
