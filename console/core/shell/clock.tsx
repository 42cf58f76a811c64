import type { ReactNode } from 'react';
import type { CalendarId } from '../../../schemas/core/time.ts';
import { request } from '../api/request.ts';
import { useMarketTime, useViewer } from '../api/session.ts';
import { addDays, dateAt, marketInstant, showInstant, showWeekday } from '../format.ts';
import { placeOf, useMarkets } from '../markets.tsx';
import { ActionButton, FormButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import { Badge } from '../ui/page.tsx';

async function moveTo(local: unknown, calendar: CalendarId): Promise<string> {
  const now = typeof local === 'string' ? marketInstant(local, calendar) : undefined;
  const moved = await request<{ now: string }>('PUT', '/v1/sandbox/clock', { now });
  return `It is now ${showInstant(moved.now, calendar)}.`;
}

export function MarketClock(): ReactNode {
  const { sandbox } = useViewer();
  const time = useMarketTime();
  const { home } = useMarkets();
  if (!time) return null;
  const { calendar } = home;
  const today = dateAt(time.now, calendar);
  const tomorrow = `${addDays(today, 1)}T09:00`;
  return (
    <div className="row clock">
      {sandbox && <Badge tone="info">Sandbox</Badge>}
      <time dateTime={time.now}>
        {showWeekday(today)} {showInstant(time.now, calendar)}
      </time>
      {sandbox && (
        <>
          <ActionButton className="small" act={() => moveTo(tomorrow, calendar)}>
            Next day
          </ActionButton>
          <FormButton
            className="small"
            label="Move clock"
            title="Move the market clock"
            submit="Move"
            onSubmit={({ now }) => moveTo(now, calendar)}
          >
            <Field
              name="now"
              type="datetime-local"
              label={`${placeOf(home)} time`}
              value={tomorrow}
              hint="It moves for everyone, and only forward. Deadlines that it passes are breached."
            />
          </FormButton>
        </>
      )}
    </div>
  );
}
