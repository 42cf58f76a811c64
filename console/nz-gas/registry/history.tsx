import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { type AuditStamp, VISIBLE_TYPES } from '../../../schemas/nz-gas/registry/events.ts';
import type { EventView, Timeline } from '../../../schemas/nz-gas/static/queries.ts';
import { factsOf, inWords, showDate, showInstant } from '../../core/format.ts';
import { FilterChoice, useFilters } from '../../core/ui/filters.tsx';
import { ListTable } from '../../core/ui/list-table.tsx';
import { optionsOf } from '../../core/ui/options.ts';
import { Badge, Card } from '../../core/ui/page.tsx';
import { useNotified } from '../notification/notified.tsx';
import type { Maintaining } from './event-forms.ts';
import { EventButtons } from './maintain.tsx';

type Entry = Timeline['items'][number];

const isEvent = (entry: Entry): entry is EventView => 'number' in entry;

function showValues(entry: Entry): ReactNode {
  if (!isEvent(entry))
    return entry.caseId ? <Link href={`/cases/${entry.caseId}`}>{entry.message}</Link> : entry.message;
  return factsOf(entry.values)
    .filter(([, value]) => value !== 'NONE')
    .map(([name, value]) => `${name}: ${value}`)
    .join(' · ');
}

function Stamp({ at, by, user, fileName }: Pick<AuditStamp, 'at' | 'by' | 'user' | 'fileName'>): ReactNode {
  return (
    <div title={fileName ?? user}>
      {showInstant(at, 'nz')}
      <div className="muted">by {by}</div>
    </div>
  );
}

export function History({ path, at }: { path: string; at: Maintaining | undefined }): ReactNode {
  const filters = useFilters();
  const { type, activeOnly } = filters.values;
  const notified = useNotified(path);
  const actions = (
    <>
      <FilterChoice
        label="Type of event"
        name="type"
        any="Every type"
        options={optionsOf([...VISIBLE_TYPES, 'switch'], inWords)}
      />
      <FilterChoice
        label="State of event"
        name="activeOnly"
        any="Every state"
        options={{ true: 'Active only' }}
      />
    </>
  );
  return (
    <Card title="History" actions={actions} flush>
      <ListTable<Entry>
        path={`${path}/history`}
        criteria={{ type, activeOnly }}
        keyOf={(entry) => (isEvent(entry) ? `event ${entry.number}` : entry.messageId)}
        empty="There are no such events."
        columns={[
          {
            title: 'From',
            kind: 'code',
            cell: ({ eventDate }) => (
              <Link href={filters.with({ on: eventDate })}>{showDate(eventDate)}</Link>
            ),
          },
          { title: 'Event', kind: 'code', cell: (entry) => inWords(entry.type) },
          {
            title: 'Values',
            cell: (entry) => (
              <div>
                {showValues(entry)}
                {isEvent(entry) && <div className="muted">{notified(entry)}</div>}
              </div>
            ),
          },
          {
            title: 'Entered',
            kind: 'code',
            cell: (entry) =>
              isEvent(entry) ? (
                <Stamp {...entry.created} />
              ) : (
                <Stamp at={entry.receivedAt} by={entry.sender} />
              ),
          },
          {
            title: 'State',
            cell: (entry) =>
              isEvent(entry) && (
                <Badge tone={entry.state === 'active' ? 'good' : 'plain'}>{inWords(entry.state)}</Badge>
              ),
          },
        ]}
        actions={(entry) => at && isEvent(entry) && <EventButtons at={at} event={entry} />}
      />
    </Card>
  );
}
