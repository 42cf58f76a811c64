import type { Group } from '../../../../schemas/nz-gas/allocation/codes.ts';
import type { Mj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import type { Accepted, Series } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import type { Supply } from '../contracts.ts';
import type { Days } from '../setting.ts';

export interface Source {
  kind: 'submitted';
  name: string;
  /** The file within an archive. */
  file: string | undefined;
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
  /** The gate that it is rolled up to. */
  allocatedAt: string;
  /** The days that a monthly total is for. */
  days: Days | undefined;
  group: Group;
  profile: string | undefined;
  historical: Mj;
  /** By the retailer or by the allocation agent. */
  estimated: boolean;
}

/** A submitted figure that is neither used nor superseded. */
export interface Unused {
  figure: Figure | Consumption;
  why: 'notInUse' | 'unmetered' | 'pointStands' | 'repeated';
}

/** The series of the wanted submissions, in order of receipt. */
export function* seriesOf(
  submissions: Accepted[],
  wanted: (submission: Accepted) => boolean,
): Generator<{ submission: Accepted; series: Series; origin: Source }> {
  for (const [order, submission] of submissions.entries()) {
    if (!wanted(submission)) continue;
    for (const series of submission.series) {
      const name = series.file ? `${submission.name}/${series.file}` : submission.name;
      yield {
        submission,
        series,
        origin: { kind: 'submitted', name, file: series.file, messageId: submission.messageId, order },
      };
    }
  }
}

export const orderOf = ({ origin }: Figure): number => (origin.kind === 'submitted' ? origin.order : -1);

export const isEstimate = ({ origin }: Figure): boolean => origin.kind === 'estimated';
