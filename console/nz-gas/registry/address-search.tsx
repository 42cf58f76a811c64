import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { IcpMatch } from '../../../schemas/nz-gas/registry/api.ts';
import type { Place } from '../../../schemas/nz-gas/static/queries.ts';
import { useGet } from '../../core/api/queries.ts';
import { type Listing, withQuery } from '../../core/api/request.ts';
import { type FilterFields, FilterForm, useFormFilters } from '../../core/ui/filter-form.tsx';
import { Pager, useFilters } from '../../core/ui/filters.tsx';
import { Empty, Loaded } from '../../core/ui/states.tsx';
import { Table } from '../../core/ui/table.tsx';
import { Matches, NearMatches } from './matches.tsx';

const FIELDS: FilterFields = {
  unit: { label: 'Unit' },
  number: { label: 'Street number' },
  name: { label: 'Street or property name' },
  suburb: { label: 'Suburb' },
  town: { label: 'Town' },
  region: { label: 'Region' },
  mine: { label: 'Owner', options: { '': 'Anyone', true: 'Only yours' } },
  activeOrInactive: { label: 'Status', options: { '': 'Any', true: 'Active or inactive' } },
};

/** QU-010: first the streets that match, then one street's addresses. */
export function AddressSearch(): ReactNode {
  const { place } = useFilters().values;
  const criteria = useFormFilters(FIELDS);
  return (
    <div className="card">
      <FilterForm fields={FIELDS} clears={['place']} />
      {place ? (
        <Addresses place={place} />
      ) : criteria.name ? (
        <Places path={withQuery('/v1/nz/streets', criteria)} />
      ) : (
        <Empty>
          Give at least the first words of a street or a property’s name. A * at the end is a wildcard.
        </Empty>
      )}
    </div>
  );
}

function Places({ path }: { path: string }): ReactNode {
  const filters = useFilters();
  return (
    <Loaded query={useGet<Listing<Place> & { approximate: boolean }>(path)}>
      {({ items, next, approximate }) => (
        <>
          <Table
            rows={items}
            keyOf={({ addresses }) => addresses}
            empty="No street or property matches."
            columns={[
              {
                title: 'Street or property',
                cell: ({ name, addresses }) => (
                  <Link href={filters.with({ place: addresses.split('?')[1] })}>{name}</Link>
                ),
              },
              { title: 'Suburb', cell: ({ suburb }) => suburb },
              { title: 'Town', cell: ({ town }) => town },
              { title: 'Region', cell: ({ region }) => region },
            ]}
          />
          {approximate && items.length > 0 && <NearMatches />}
          <Pager next={next} first="First" more="More" />
        </>
      )}
    </Loaded>
  );
}

function Addresses({ place }: { place: string }): ReactNode {
  const { after } = useFilters().values;
  const path = withQuery('/v1/nz/addresses', { ...Object.fromEntries(new URLSearchParams(place)), after });
  return (
    <Loaded query={useGet<Listing<IcpMatch>>(path)}>
      {({ items, next }) => (
        <>
          <Matches items={items} hrefOf={(icp) => `/icps/${icp}`} />
          <Pager next={next} first="First" more="More" />
        </>
      )}
    </Loaded>
  );
}
