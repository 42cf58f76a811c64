import { type ReactNode, useState } from 'react';
import type { MessageView } from '../../../schemas/core/messages.ts';
import { useGet } from '../api/queries.ts';
import { showInstant } from '../format.ts';
import { Card, type Tone } from '../ui/page.tsx';
import { Raw } from '../ui/raw.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { showDue, together } from './attention.tsx';
import { type ShownCase, showStage } from './presenter.ts';

const TONES: Record<string, Tone> = {
  breach: 'bad',
  runFailed: 'bad',
  breachCleared: 'good',
  runPublished: 'good',
  runHeld: 'warn',
  runCancelled: 'warn',
  findings: 'warn',
  note: 'warn',
};
const MOST_AHEAD = 4;

export function Timeline({ of: found }: { of: ShownCase }): ReactNode {
  const { timeline } = found;
  const ahead = together(found)
    .filter(({ status, suspended }) => status === 'running' && !suspended)
    .sort((a, b) => a.dueAt.localeCompare(b.dueAt));
  return (
    <Card title="Timeline, in market time">
      {timeline.length + ahead.length === 0 && <Empty>Nothing has happened yet.</Empty>}
      <ol className="timeline">
        {timeline.map(({ at, type, actor, summary, messageId }) => (
          <li key={`${at} ${messageId} ${summary}`} className={TONES[type] ?? (messageId ? 'info' : 'plain')}>
            <div className="row spread">
              <strong>
                {showStage(found, type)}{' '}
                {actor && (
                  <span className="muted">
                    {messageId ? 'from' : 'by'} {actor}
                  </span>
                )}
              </strong>
              <time className="muted" dateTime={at}>
                {showInstant(at, found.calendar)}
              </time>
            </div>
            {summary !== showStage(found, type) && <p>{summary}</p>}
            {messageId && <RawMessage id={messageId} />}
          </li>
        ))}
        {ahead.slice(0, MOST_AHEAD).map((deadline) => (
          <li key={deadline.index} className="ahead">
            <div className="row spread">
              <strong>
                {deadline.types.join(' / ')}{' '}
                <span className="muted">{deadline.isPeriod ? 'ends' : `due from ${deadline.owedBy}`}</span>
              </strong>
              <time className="muted" dateTime={deadline.dueAt}>
                {showDue(deadline, found.calendar)}
              </time>
            </div>
          </li>
        ))}
      </ol>
    </Card>
  );
}

export function RawMessage({ id }: { id: string }): ReactNode {
  const [open, setOpen] = useState(false);
  const query = useGet<MessageView>(open ? `/v1/messages/${id}` : null, 'fixed');
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Message {id}, as sent</summary>
      {open && (
        <Loaded query={query}>
          {({ raw }) => <Raw text={raw.startsWith('{') ? JSON.stringify(JSON.parse(raw), null, 2) : raw} />}
        </Loaded>
      )}
    </details>
  );
}
