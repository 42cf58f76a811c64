import { countEnquiry } from '../../../db/nz-gas/report/statistics.ts';
import type { Session } from '../../core/session.ts';

/** Counts a search for an ICP, or a look at one, towards PR-070. */
export function noteEnquiry({ engine, today }: Session): Promise<void> {
  return countEnquiry(engine.db, today);
}
