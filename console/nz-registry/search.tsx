import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { IcpMatch } from '../../schemas/nz-registry/api.ts';
import { useGet } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { RaiseInNz } from '../service-request/nz/buttons.tsx';
import { FilterSearch, useFilters } from '../ui/filters.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { Table } from '../ui/table.tsx';

export function IcpSearchPage(): ReactNode {
  return (
    <Page title="ICPs" actions={<RaiseInNz />}>
      <IcpFinder hrefOf={(icp) => `/icps/${icp}`} />
    </Page>
  );
}

export function IcpFinder({ hrefOf }: { hrefOf(icp: string): string }): ReactNode {
  const { q } = useFilters().values;
  const query = useGet<Listing<IcpMatch> & { more: boolean }>(q ? withQuery('/v1/nz/icps', { q }) : null);
  return (
    <div className="card">
      <div className="toolbar">
        <FilterSearch label="ICP, address or meter" />
      </div>
      {q ? (
        <Loaded query={query}>
          {({ items, more }) => (
            <>
              <Table
                rows={items}
                keyOf={({ icp }) => icp}
                empty="No ICP matches. Try fewer words."
                columns={[
                  { title: 'ICP', kind: 'code', cell: ({ icp }) => <Link href={hrefOf(icp)}>{icp}</Link> },
                  { title: 'Address', cell: ({ address }) => address },
                  { title: 'Meter', cell: ({ meterIdentifier }) => meterIdentifier },
                  { title: 'Retailer', cell: ({ retailer }) => retailer },
                  { title: 'Status', cell: ({ status }) => status },
                ]}
              />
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
