import type { ReactNode } from 'react';
import type { IcpMatches } from '../../schemas/nz-registry/api.ts';
import { useGet } from '../api/queries.ts';
import { withQuery } from '../api/request.ts';
import { RaiseInNz } from '../service-request/nz/buttons.tsx';
import { FilterSearch, useFilters } from '../ui/filters.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { TabbedPage } from '../ui/tabbed-page.tsx';
import { AddressSearch } from './address-search.tsx';
import { CreateIcp } from './maintain.tsx';
import { Matches, NearMatches } from './matches.tsx';

export function IcpSearchPage(): ReactNode {
  return (
    <TabbedPage
      title="ICPs"
      actions={
        <>
          <RaiseInNz />
          <CreateIcp />
        </>
      }
      tabs={{
        any: { label: 'Quick search', content: <IcpFinder hrefOf={(icp) => `/icps/${icp}`} /> },
        address: { label: 'By address', content: <AddressSearch /> },
      }}
    />
  );
}

export function IcpFinder({ hrefOf }: { hrefOf(icp: string): string }): ReactNode {
  const { q } = useFilters().values;
  const query = useGet<IcpMatches>(q ? withQuery('/v1/nz/icps', { q }) : null);
  return (
    <div className="card">
      <div className="toolbar">
        <FilterSearch label="ICP, address or meter" />
      </div>
      {q ? (
        <Loaded query={query}>
          {({ items, more, approximate }) => (
            <>
              <Matches items={items} hrefOf={hrefOf} />
              {approximate && items.length > 0 && <NearMatches />}
              {more && <Empty>There are more. Add a word to narrow the search.</Empty>}
            </>
          )}
        </Loaded>
      ) : (
        <Empty>Type the start of an ICP, words from its address, or its meter’s identifier.</Empty>
      )}
    </div>
  );
}
