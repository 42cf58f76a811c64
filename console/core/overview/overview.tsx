import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { Overview } from '../../../schemas/core/cases/overview.ts';
import { useGet } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { CaseTable } from '../cases/case-table.tsx';
import { Declared, useMarkets } from '../markets.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { Table } from '../ui/table.tsx';

const TILES = [
  { view: 'overdue', label: 'Breached', note: 'and still owed', tone: 'bad' },
  { view: 'stuck', label: 'Stuck', note: 'no deadline is running', tone: 'warn' },
  { view: 'dueSoon', label: 'Due soon', note: 'by the next business day’s end', tone: 'info' },
  { view: 'open', label: 'Open', note: 'in all processes', tone: 'plain' },
] as const;

export function useOverview(): UseQueryResult<Overview> {
  return useGet(withQuery('/v1/overview', { market: useMarkets().chosen?.id }));
}

export function OverviewPage(): ReactNode {
  const query = useOverview();
  return (
    <Page title="Overview">
      <Loaded query={query}>
        {({ counts, breaches, ageBands }) => (
          <>
            <div className="tiles">
              {TILES.map(({ view, label, note, tone }) => (
                <Link
                  key={view}
                  href={`/cases?view=${view}`}
                  className={`tile ${counts[view] > 0 ? tone : 'plain'}`}
                >
                  <span>{label}</span>
                  <strong>{counts[view]}</strong>
                  <small className="muted">{note}</small>
                </Link>
              ))}
            </div>
            <div className="columns">
              <div className="stack">
                <NeedsAttention />
                <Declared by={({ overview }) => overview?.wide} />
              </div>
              <div className="stack">
                <Card title="Breaches owed, by business days overdue" flush>
                  <Table
                    rows={breaches}
                    keyOf={({ participant }) => participant}
                    empty="Nobody owes anything that is overdue."
                    columns={[
                      {
                        title: 'Owed by',
                        cell: ({ participant }) => (
                          <Link href={`/cases?view=overdue&party=${participant}`}>{participant}</Link>
                        ),
                      },
                      ...ageBands.map((title, band) => ({
                        title,
                        kind: 'number' as const,
                        cell: ({ byAge }: Overview['breaches'][number]) =>
                          byAge[band] || <span className="muted">0</span>,
                      })),
                    ]}
                  />
                </Card>
                <Declared by={({ overview }) => overview?.narrow} />
              </div>
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}

function NeedsAttention(): ReactNode {
  const [stuck, overdue, dueSoon] = [useView('stuck'), useView('overdue'), useView('dueSoon')];
  const cases = [stuck, overdue, dueSoon].flatMap(({ data }) => data?.items ?? []);
  return (
    <Card title="Needs attention" actions={<Link href="/cases">All open cases</Link>} flush>
      <Loaded query={[stuck, overdue].find(({ data }) => !data) ?? dueSoon}>
        {() => (
          <CaseTable
            brief
            cases={[...new Map(cases.map((found) => [found.id, found])).values()]}
            empty="Nothing is stuck, overdue or due soon."
          />
        )}
      </Loaded>
    </Card>
  );
}

function useView(view: string): UseQueryResult<Listing<CaseView>> {
  return useGet(withQuery('/v1/cases', { view, market: useMarkets().chosen?.id, limit: 4 }));
}
