import type { ReactNode } from 'react';
import type { IcpMatches } from '../../../schemas/nz-gas/registry/api.ts';
import { useGet } from '../../core/api/queries.ts';
import { withQuery } from '../../core/api/request.ts';
import { FilterSearch, useFilters } from '../../core/ui/filters.tsx';
import { Empty, Loaded } from '../../core/ui/states.tsx';
import { TabbedPage } from '../../core/ui/tabbed-page.tsx';
import { RaiseInNz } from '../service-request/buttons.tsx';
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
