import { z } from 'zod';
import { type FieldOf, tidy } from '../../core/layouts/field.ts';
import { oneOf, word, yesNo } from '../../core/layouts/fields.ts';
import { participantCode } from '../../core/participants.ts';
import { IsoDate } from '../../core/time.ts';
import { FileVersion } from '../notification/preferences.ts';
import { icp } from '../registry/icp.ts';
import { PARAMETERS } from '../registry/parameters.ts';
import { SWITCH_TYPES } from '../switch/codes.ts';
import { DETAIL_TYPES } from './event-detail.ts';
import { CURRENT_DETAILS, ICP_LIST } from './icp-list.ts';
import { LOGGED_TYPES } from './logs.ts';
import { TIMED_MAINTENANCE } from './maintenance.ts';

export const MOST_LISTED = 50_000;

/** Any of several values: `GN,EN`, or the criterion repeated. Left out or `ALL`, it filters nothing. */
function anyOf<T>({ label, schema }: Pick<FieldOf<T>, 'label' | 'schema'>, separator = /,/) {
  const split = (given: unknown): unknown[] | undefined => {
    const values = [given]
      .flat()
      .flatMap((each) => (typeof each === 'string' ? each.split(separator) : each));
    const listed = values.map(tidy).filter((each) => each !== undefined);
    return listed.length === 0 || /^all$/i.test(listed.join()) ? undefined : listed;
  };
  const list = z.array(schema).max(MOST_LISTED, { error: `Give at most ${MOST_LISTED} values.` });
  return z.preprocess(split, list.optional()).optional().describe(`${label}: one or more`);
}

const participants = (label: string) => anyOf(participantCode(label), /[,\s]/);
const flag = (label: string, usual: 'Y' | 'N') => yesNo(label).schema.default(usual).describe(label);
const choice = <const W extends string>(label: string, words: readonly [W, ...W[]]) =>
  word(label, words)
    .schema.default(words[0] as never)
    .describe(label);
const between = (unlessGiven: string) => ({
  from: IsoDate.optional().describe(`The first date; ${unlessGiven} unless given`),
  to: IsoDate.optional().describe(`The last date; ${unlessGiven} unless given`),
});

const version = FileVersion.optional().describe('The file version; your preference (MP-030) unless given');
const LISTS = { icp: anyOf(icp), meterIdentifier: anyOf(PARAMETERS.metering.meterIdentifier) };
const OWNERS = {
  retailer: participants('Retailer'),
  distributor: participants('Distributor'),
  meterOwner: participants('Meter owner'),
};

/** PR-010's selection criteria, each named for the column that it filters. */
export const ICP_FILTERS = [
  'status',
  'retailer',
  'distributor',
  'meterOwner',
  'expectedRetailer',
  'gasGate',
  'icpType',
  'loadSheddingCategory',
  'networkPriceCategory',
  'lossFactorCode',
  'allocationGroup',
  'profileCode',
  'standardMeter',
  'prepayMeter',
  'advancedMeter',
  'touMeter',
  'loggerOwner',
  'correctorOwner',
  'telemetryOwner',
  'advancedMeterOwner',
  'meteringPriceCategory',
] as const;

const filters = Object.fromEntries(ICP_FILTERS.map((key) => [key, anyOf<unknown>(ICP_LIST[key])]));

export const IcpListCriteria = z.strictObject({
  ...between('today'),
  address: flag('Include addresses', 'N'),
  role: anyOf(oneOf('Your role at the ICP', { R: 'Retailer', D: 'Distributor', M: 'Meter owner' })),
  ...LISTS,
  ...(filters as Record<(typeof ICP_FILTERS)[number], ReturnType<typeof anyOf<string>>>),
  decommissioned: flag('Include ICPs decommissioned before the first date', 'Y'),
  version,
});
export type IcpListCriteria = z.infer<typeof IcpListCriteria>;

export const SnapshotCriteria = z.strictObject({ version });

export const CurrentDetailsCriteria = z.strictObject({
  fields: anyOf(word('Column', Object.keys(CURRENT_DETAILS) as (keyof typeof CURRENT_DETAILS)[])),
});

export const EventDetailCriteria = z.strictObject({
  ...between('open'),
  selectBy: choice('Whether the dates are event dates or dates of entry', ['event', 'audit']),
  sortBy: choice('By ICP, type and date, or by type, date and ICP', ['icp', 'type']),
  ...LISTS,
  ...OWNERS,
  eventType: anyOf(word('Event type', [...DETAIL_TYPES, 'Switching'])),
  includeReversed: flag('Include reversed and replaced events', 'N'),
  version,
});
export type EventDetailCriteria = z.infer<typeof EventDetailCriteria>;

export const AuditLogCriteria = z.strictObject({
  ...between('today'),
  fileType: anyOf(word('File type', Object.keys(LOGGED_TYPES) as (keyof typeof LOGGED_TYPES)[])),
});

export const MaintenanceCriteria = z.strictObject({
  ...between('open'),
  participant: participants('Participant'),
  breachType: anyOf(oneOf('Breach type', TIMED_MAINTENANCE)),
});
export type MaintenanceCriteria = z.infer<typeof MaintenanceCriteria>;

export const SwitchLengthCriteria = z.strictObject({
  ...between('open'),
  retailer: OWNERS.retailer,
  switchType: anyOf(oneOf('Switch type', SWITCH_TYPES)),
  searchBy: choice('The message whose receipt the dates select', ['GTN', 'GNT']),
  includeWithdrawn: flag('Include switches withdrawn after completion', 'N'),
});
export type SwitchLengthCriteria = z.infer<typeof SwitchLengthCriteria>;

/** One scheduled issue: the day on which it falls due, and the month or day before, which it covers. */
export const Round = z.strictObject({ dueOn: IsoDate, from: IsoDate, to: IsoDate });
export type Round = z.infer<typeof Round>;
