import type { ReactNode } from 'react';
import type { CalendarId } from '../../../schemas/core/time.ts';
import { showInstant } from '../format.ts';
import { useMarkets } from '../markets.tsx';

/** An instant, on the clock at the top of the page unless it is given another. */
export function Time({ at, calendar }: { at: string; calendar?: CalendarId | undefined }): ReactNode {
  const { home } = useMarkets();
  return <time dateTime={at}>{showInstant(at, calendar ?? home.calendar)}</time>;
}
