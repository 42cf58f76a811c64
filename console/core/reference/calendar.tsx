import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { CalendarYear } from '../../../schemas/core/calendars.ts';
import { useGet } from '../api/queries.ts';
import { request, withQuery } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { count, showDate, showWeekday } from '../format.ts';
import { calendarsOf, placeOf, useMarkets } from '../markets.tsx';
import { ActionButton, FormButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import { Tabs, useFilters } from '../ui/filters.tsx';
import { Badge, Card, Page } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { Table } from '../ui/table.tsx';

async function amend(path: string, method: string, date: unknown, body?: object): Promise<string> {
  const { deadlinesMoved } = await request<{ deadlinesMoved: number }>(
    method,
    `${path}/days/${date ?? 'none'}`,
    body,
  );
  return `The calendar is changed, and ${count(deadlinesMoved, 'running deadline')} moved.`;
}

export function CalendarPage(): ReactNode {
  const filters = useFilters();
  const { operates } = useViewer();
  const { running, shown, home } = useMarkets();
  const market = running.find(({ calendar }) => calendar === filters.values.market) ?? home;
  const calendars = calendarsOf([...shown, market]);
  const path = `/v1/calendars/${market.calendar}`;
  const query = useGet<CalendarYear>(withQuery(path, { year: filters.values.year }));
  const declare = (
    <FormButton
      className="primary"
      label="Declare a day"
      title={`Declare a day in ${placeOf(market)}`}
      submit="Declare"
      onSubmit={({ date, reason, businessDay }) =>
        amend(path, 'PUT', date, { reason, businessDay: businessDay === 'yes' })
      }
    >
      <Field name="date" type="date" label="Date" />
      <Field name="businessDay" label="It is" options={{ no: 'Not a business day', yes: 'A business day' }} />
      <Field name="reason" label="Reason" hint="Running deadlines are counted again at once." />
    </FormButton>
  );
  return (
    <Page
      title="Calendar"
      lead={`Business days are Monday to Friday in ${placeOf(market)}, but for these.`}
      actions={operates && declare}
    >
      <Tabs label="Markets" name="market" options={calendars} value={market.calendar} />
      <Loaded query={query}>
        {({ year, days }) => (
          <Card
            title={String(year)}
            actions={[year - 1, year + 1].map((other) => (
              <Link key={other} className="button small" href={filters.with({ year: String(other) })}>
                {other}
              </Link>
            ))}
            flush
          >
            <Table
              rows={days}
              keyOf={({ date }) => date}
              empty="No holiday is known for this year."
              columns={[
                { title: 'Date', kind: 'code', cell: ({ date }) => `${showWeekday(date)} ${showDate(date)}` },
                { title: 'Reason', cell: ({ reason }) => reason },
                { title: 'Business day', cell: ({ businessDay }) => (businessDay ? 'Yes' : 'No') },
                {
                  title: 'Source',
                  cell: ({ declared }) => (declared ? <Badge tone="info">Declared</Badge> : 'Public holiday'),
                },
              ]}
              actions={
                operates &&
                (({ date, declared }) =>
                  declared && (
                    <ActionButton className="small" act={() => amend(path, 'DELETE', date)}>
                      Take back
                    </ActionButton>
                  ))
              }
            />
          </Card>
        )}
      </Loaded>
    </Page>
  );
}
