import type { Db } from '../../../db/core/connection.ts';
import { publishedRuns } from '../../../db/nz-gas/allocation/jobs.ts';
import { gateTotals } from '../../../db/nz-gas/allocation/results.ts';
import { loadSubmissions, lodgedFor, submissionIds } from '../../../db/nz-gas/allocation/submissions.ts';
import { addMonths, daysOf, monthsTo } from '../../../rules/core/time/months.ts';
import { latestRuns } from '../../../rules/nz-gas/allocation/history.ts';
import { settingOf } from '../../../rules/nz-gas/allocation/setting.ts';
import {
  type UsualInjection,
  usualInjection,
} from '../../../rules/nz-gas/allocation/submissions/plausibility.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { Month } from '../../../schemas/core/time.ts';
import type { Lodged } from '../../../schemas/nz-gas/allocation/cycle.ts';
import {
  type Accepted,
  CONSUMPTION_TYPES,
  type Submission,
} from '../../../schemas/nz-gas/allocation/submissions.ts';

/** How far back a gate's usual injection is looked for. */
const MONTHS_BACK = 12;

/** A month's accepted submissions, each read at most once in a transaction. */
export interface AcceptedInMonth {
  load(lodged: Lodged[]): Promise<(Accepted & Pick<Lodged, 'receivedAt'>)[]>;
  /** Those that a new submission has to be held against, in order of receipt. */
  bearingOn(submission: Submission): Promise<Accepted[]>;
  usualInjection(refData: ReferenceData): Promise<UsualInjection>;
}

export function acceptedIn(tx: Db, period: Month): AcceptedInMonth {
  const read = new Map<number | null, Accepted>();
  let usual: UsualInjection | undefined;

  const load: AcceptedInMonth['load'] = async (lodged) => {
    const unread = lodged.map(({ messageId }) => messageId).filter((id) => !read.has(id));
    for (const each of unread.length > 0 ? await loadSubmissions(tx, unread) : [])
      read.set(each.messageId, each);
    return lodged.flatMap(({ messageId, receivedAt }) => {
      const submission = read.get(messageId);
      return submission ? [{ ...submission, receivedAt }] : [];
    });
  };

  return {
    load,
    async bearingOn({ type, retailer }) {
      const bears = (other: Lodged): boolean =>
        other.type === 'GAS030' ||
        (CONSUMPTION_TYPES.includes(other.type) &&
          (type === 'GAS030' || other.retailer === retailer || (type === 'GAS050' && other.type === type)));
      return load((await lodgedFor(tx, period)).filter(bears));
    },
    async usualInjection(refData) {
      usual ??= await readUsualInjection(tx, refData, addMonths(period, -1));
      return usual;
    },
  };
}

/** From last month's GAS030, and for other gates from the most recent earlier month that was run. */
async function readUsualInjection(tx: Db, refData: ReferenceData, lastMonth: Month): Promise<UsualInjection> {
  const months = monthsTo(lastMonth, MONTHS_BACK);
  const runs = latestRuns(await publishedRuns(tx, months[0] ?? lastMonth), months).slice(-1);
  const allocated = (await gateTotals(tx, runs)).map(
    ({ gasGate, period, injection }) => [gasGate, injection / BigInt(daysOf(period).length)] as const,
  );
  const sent = await loadSubmissions(tx, await submissionIds(tx, [lastMonth], ['GAS030']));
  return new Map([
    ...allocated,
    ...(sent.length > 0 ? usualInjection(settingOf(refData, lastMonth), sent) : []),
  ]);
}
