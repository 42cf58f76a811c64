import type { ReactNode } from 'react';
import { request } from '../api/request.ts';
import { useMarketTime, useViewer } from '../api/session.ts';
import { addDays, marketInstant, showInstant, showWeekday } from '../format.ts';
import { ActionButton, FormButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import { Badge } from '../ui/page.tsx';

async function moveTo(local: unknown): Promise<string> {
  const now = typeof local === 'string' ? marketInstant(local) : undefined;
  const moved = await request<{ now: string }>('PUT', '/v1/sandbox/clock', { now });
  return `It is now ${showInstant(moved.now)}.`;
}

export function MarketClock(): ReactNode {
  const { sandbox } = useViewer();
  const time = useMarketTime();
  if (!time) return null;
  const tomorrow = `${addDays(time.today, 1)}T09:00`;
  return (
    <div className="row clock">
      {sandbox && <Badge tone="info">Sandbox</Badge>}
      <time dateTime={time.now}>
        {showWeekday(time.today)} {showInstant(time.now)} <span className="muted">NZ</span>
      </time>
      {sandbox && (
        <>
          <ActionButton className="small" act={() => moveTo(tomorrow)}>
            Next day
          </ActionButton>
          <FormButton
            className="small"
            label="Move clock"
            title="Move the market clock"
            submit="Move"
            onSubmit={({ now }) => moveTo(now)}
          >
            <Field
              name="now"
              type="datetime-local"
              label="New Zealand time"
              value={tomorrow}
              hint="It moves for everyone, and only forward. Deadlines that it passes are breached."
            />
          </FormButton>
        </>
      )}
    </div>
  );
}
