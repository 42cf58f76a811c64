import type { Resent } from '../../../schemas/core/resending.ts';
import type { Posting } from '../../../schemas/nz-gas/exchange/kind.ts';
import { replacedSince } from '../../core/inbox/resending.ts';
import { partsOf } from './name.ts';

/**
 * A file is delivered again if its sender has since sent that recipient another of its type and report
 * month. So is one that is now to be checked and was not, or the other way round if the check refused it.
 */
export function isNewPosting(resent: Resent, first: Posting): boolean {
  const { check } = resent.message.body as Posting;
  const wasRefused = resent.original.faults.length > 0;
  return (check !== first.check && (check || wasRefused)) || replacedSince(resent, seriesOf);
}

function seriesOf(name: string): string {
  const parts = partsOf(name);
  return parts ? [parts.sender, parts.recipient, parts.fileType, parts.reportMonth].join() : name;
}
