import type { ReactNode } from 'react';
import type { TimetableEntry } from '../../../schemas/nz-gas/allocation/api.ts';
import { useGet } from '../../core/api/queries.ts';
import type { Listing } from '../../core/api/request.ts';
import { useMarketTime } from '../../core/api/session.ts';
import { inWords, showClock, showMonth, showShortDate } from '../../core/format.ts';
import { Card } from '../../core/ui/page.tsx';
import { Loaded } from '../../core/ui/states.tsx';
import { API } from './paths.ts';

const REPORTS: Record<string, string> = {
  GAR050: 'Accuracy report',
  GAR080: 'Billing report',
  GAR090: 'Annual factors',
  GAR100: 'Reading report',
};

export function Timetable(): ReactNode {
  const now = useMarketTime()?.now ?? '';
  return (
    <Card title="This month’s allocation timetable" flush>
      <Loaded query={useGet<Listing<TimetableEntry>>(`${API}/timetable`)}>
        {({ items }) => (
          <ol className="agenda">
            {items.map((entry) => (
              <li
                key={entry.type}
                className={entry.dueAt < now ? 'muted' : undefined}
                aria-current={entry === items.find(({ dueAt }) => dueAt >= now) ? 'step' : undefined}
              >
                <time dateTime={entry.dueAt}>
                  {showShortDate(entry.dueDate)}, {showClock(entry.dueAt, 'nz')}
                </time>
                <span>{REPORTS[entry.type] ?? inWords(entry.type)}</span>
                <span className="muted">{showMonth(entry.period).replace(/^(\w{3})\w*/, '$1')}</span>
              </li>
            ))}
          </ol>
        )}
      </Loaded>
    </Card>
  );
}
