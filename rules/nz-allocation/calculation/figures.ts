import type { Group } from '../../../schemas/nz-allocation/codes.ts';
import type { Mj } from '../../../schemas/nz-allocation/energy.ts';

import type { Supply } from '../contracts.ts';

export interface Source {
  kind: 'submitted';
  name: string;
  messageId: number | null;
  /** Rises with the order of receipt. */
  order: number;
}

export interface Factor {
  name: string;
  over: bigint;
  under: bigint;
}

/** One of GAP040's estimates: the product of its factors, of which the first is in megajoules. */
export interface Estimate {
  kind: 'estimated';
  factors: Factor[];
}

/** A quantity, and where it came from. */
export interface Figure {
  /** As submitted, before it is rolled up. */
  gasGate: string;
  /** Of the month, or `WHOLE_MONTH`. */
  day: number;
  mj: Mj;
  origin: Source | Estimate;
  line: number | null;
}

export interface Consumption extends Figure, Supply {
  group: Group;
  profile: string | undefined;
  historical: Mj;
  /** By the retailer or by the allocation agent. */
  estimated: boolean;
}

export const orderOf = ({ origin }: Figure): number => (origin.kind === 'submitted' ? origin.order : -1);

export const isEstimate = ({ origin }: Figure): boolean => origin.kind === 'estimated';
