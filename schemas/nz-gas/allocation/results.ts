import { z } from 'zod';
import { DATED, Month } from '../../core/time.ts';
import { STAGES } from './codes.ts';
import { Energy, Gj, type Mj } from './energy.ts';
import { SUBMISSION_TYPES } from './submissions.ts';

// What one run leaves for later ones. It is stored, and exported with a run's inputs.

const Group = z.enum(['1', '2', '3', '4', '5', '6']);

/** A month's quantities by kind of day, from which averages are taken unrounded (GAP130). */
const DayTotals = z.object({
  business: z.object({ total: Energy, days: z.int() }),
  other: z.object({ total: Energy, days: z.int() }),
});
export type DayTotals = z.infer<typeof DayTotals>;

const Supply = z.object({ retailer: z.string(), gasGate: z.string(), group: Group });

/** What the next month needs of a gate, for its estimates (GAP040) and for case B (GAP120). */
export const Carried = z.object({
  gasGate: z.string(),
  injection: Energy,
  consumption: Energy,
  /** The allocated gate as a whole, and each gate within it that has its own figures. */
  injectionByGate: z.record(z.string(), DayTotals),
  monthly: z.array(Supply.extend({ total: Energy })),
  /** Each ICP and dynamic profile that was supplied on the month's last day, as it stood then. */
  daily: z.array(
    Supply.extend({ profile: z.string().optional(), icp: z.string().optional(), totals: DayTotals }),
  ),
  /** Null unless the same retailers, groups and contracts were there on every day. */
  steadyShares: z
    .array(z.object({ retailer: z.string(), group: Group, contract: z.string(), allocated: Energy }))
    .nullable(),
});
export type Carried = z.infer<typeof Carried>;

/** A retailer's group at a gate, summed over the days of one or more runs. */
export const GroupTotal = z.object({
  gasGate: z.string(),
  network: z.string(),
  retailer: z.string(),
  group: Group,
  allocated: Energy,
  consumed: Energy,
  historical: Energy,
  estimated: z.boolean(),
});
export type GroupTotal = z.infer<typeof GroupTotal>;

/** A gate's month in one run. */
export const GateTotal = z.object({
  period: Month,
  gasGate: z.string(),
  network: z.string(),
  injection: Energy,
  consumed: Energy,
  timeOfUse: Energy,
  aufg: z.string(),
  mufg: z.string(),
  /** Null at a standard gate. */
  g1mMufg: z.string().nullable(),
  /** Each day's seasonal adjustment daily shape value. */
  shape: z.array(Gj),
  /** Equal for two runs only if every day's allocations are. */
  fingerprint: z.string(),
});
export type GateTotal = z.infer<typeof GateTotal>;

/** What is stored of a gate's allocation. */
export interface GateResult {
  total: GateTotal;
  injected: Mj[];
  carried: Carried;
  groups: GroupTotal[];
  shares: (Pick<GroupTotal, 'gasGate' | 'retailer' | 'group'> & {
    contract: string;
    allocated: (Mj | undefined)[];
  })[];
}

/** What a run's reports take from the runs published before it. */
export const Earlier = z.object({
  /** Summed over the latest runs of the 11 months before. */
  yearByGroup: z.array(GroupTotal),
  /** From the latest runs of the 23 months before. */
  gates: z.array(GateTotal),
  /** This month's initial allocation. */
  initial: z.array(GroupTotal).nullable(),
  /** This month's last published run. Exports of earlier releases lack its groups. */
  last: z
    .object({ stage: z.enum(STAGES), gates: z.array(GateTotal), groups: z.array(GroupTotal).optional() })
    .nullable(),
});
export type Earlier = z.infer<typeof Earlier>;

export const NOTHING_EARLIER: Earlier = { yearByGroup: [], gates: [], initial: null, last: null };

/** What an exported run adds to its `run.json`: all of its inputs but the submissions and `market.json`. */
export const Manifest = z.object({
  /** In order of receipt. */
  submissions: z.array(
    z.object({
      path: z.string(),
      name: z.string(),
      sender: z.string(),
      jsonType: z.enum(SUBMISSION_TYPES).nullable(),
    }),
  ),
  registerTrading: z.array(z.object({ retailer: z.string(), gasGate: z.string(), ...DATED })),
  previous: z.array(Carried).nullable(),
  earlier: Earlier,
});
export type Manifest = z.infer<typeof Manifest>;
