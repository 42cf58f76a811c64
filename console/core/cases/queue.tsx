import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { useGet } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { useParticipants } from '../api/session.ts';
import { capitalised, either } from '../format.ts';
import { gather, useMarkets } from '../markets.tsx';
import type { ConsoleMarket } from '../part.ts';
import { FilterChoice, FilterSearch, Pager, Tabs, useFilters } from '../ui/filters.tsx';
import { optionsOf } from '../ui/options.ts';
import { Page } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { CaseTable } from './case-table.tsx';
import { showKind } from './presenter.ts';

const VIEWS = {
  open: 'Open',
  overdue: 'Overdue',
  dueSoon: 'Due soon',
  stuck: 'Stuck',
  breached: 'Ever breached',
  all: 'All',
};

/** What the search for a case matches in some markets, besides the case's id. */
export const searchTerms = (markets: ConsoleMarket[]): string[] => [
  ...gather(markets, ({ search }) => search?.subject ?? 'subject'),
  ...gather(markets, ({ search }) => search?.also),
];

export function QueuePage(): ReactNode {
  const { view = 'open', kind, party, q, after } = useFilters().values;
  const { shown, chosen } = useMarkets();
  const kinds = shown.flatMap(({ kinds, cases }) =>
    kinds.map((each) => [each, cases?.[each]?.name ?? showKind(each)]),
  );
  const criteria = { view: view === 'all' ? null : view, market: chosen?.id, kind, party, q };
  const query = useGet<Listing<CaseView>>(withQuery('/v1/cases', { ...criteria, after, limit: 25 }));
  const parties = optionsOf(useParticipants().map(({ code }) => code));
  const empty =
    kind || party || q ? (
      <>
        No case matches. <Link href={`/cases?view=${view}`}>Clear the filters</Link>.
      </>
    ) : (
      'There are no cases in this view.'
    );
  return (
    <Page
      title="Cases"
      actions={
        <a className="button" href={withQuery('/v1/cases.csv', criteria)} download>
          Export CSV
        </a>
      }
    >
      <Tabs label="Views" name="view" options={VIEWS} value={view} />
      <div className="card">
        <div className="toolbar">
          <FilterSearch label={capitalised(either.format([...searchTerms(shown), 'case']))} />
          <FilterChoice label="Process" name="kind" any="Any process" options={Object.fromEntries(kinds)} />
          <FilterChoice label="Party" name="party" any="Any party" options={parties} />
        </div>
        <Loaded query={query}>
          {({ items, next }) => (
            <>
              <CaseTable cases={items} empty={empty} />
              <Pager next={next} />
            </>
          )}
        </Loaded>
      </div>
    </Page>
  );
}
