import type { Resent } from '../../schemas/resending.ts';
import { replacedSince } from '../inbox/resending.ts';
import { partsOf } from './name.ts';

/** A file is delivered again if its sender has since sent that recipient another of its type and report month. */
export function isSuperseded(resent: Resent): boolean {
  const series = seriesOf(resent.fileName);
  const followed = resent.later.some(
    ({ fileName }) => series !== undefined && seriesOf(fileName ?? '') === series,
  );
  return followed || replacedSince(resent);
}

function seriesOf(name: string): string | undefined {
  const parts = partsOf(name);
  return parts && [parts.sender, parts.recipient, parts.fileType, parts.reportMonth].join();
}
