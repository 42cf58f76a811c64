import type { ReactNode } from 'react';
import type { ReadView } from '../../../schemas/au-gas/registry/api.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { useGet } from '../../core/api/queries.ts';
import type { Listing } from '../../core/api/request.ts';
import { useToday } from '../../core/api/session.ts';
import { MessageButton } from '../../core/ui/message-button.tsx';
import { meterRead } from './forms.ts';
import { type AtMirn, mirnPath } from './paths.ts';

/** The form for a MIRN's next read, which is of today unless `on` is given. */
export function ReadButton({
  at,
  on,
  className,
}: {
  at: AtMirn;
  on?: IsoDate | null;
  className: string;
}): ReactNode {
  const today = useToday(at.region);
  // A metering data provider sends reads, but is shown none.
  const reads = useGet<Listing<ReadView>>(`${mirnPath(at)}/reads`);
  if (!today || !reads.isFetched) return null;
  const [last, to] = [reads.data?.items.at(-1), on ?? today];
  // A second read for the same day replaces the first, so its period starts on the same date.
  const from = last && last.currentReadDate === to ? last.previousReadDate : last?.currentReadDate;
  return <MessageButton form={meterRead(at, from, to)} className={className} />;
}
