import type { ReactNode } from 'react';
import type { ReportListing } from '../../../schemas/core/reports.ts';
import type { ReportView } from '../../../schemas/nz-gas/allocation/api.ts';
import { useGet } from '../../core/api/queries.ts';
import { type Listing, withQuery } from '../../core/api/request.ts';
import { inWords, showMonth } from '../../core/format.ts';
import { useFilters } from '../../core/ui/filters.tsx';
import { ListTable } from '../../core/ui/list-table.tsx';
import { Card } from '../../core/ui/page.tsx';
import { FileButtons } from '../../core/ui/raw.tsx';
import { API } from './paths.ts';

export function PublishedReports({
  criteria,
  actions,
}: {
  criteria: { code?: string | undefined; run?: string };
  actions?: ReactNode;
}): ReactNode {
  const { after } = useFilters().values;
  const query = useGet<Listing<ReportView>>(withQuery(`${API}/reports`, { ...criteria, after, limit: 30 }));
  const titles = new Map(
    useGet<Listing<ReportListing>>('/v1/reports').data?.items.map(({ code, title }) => [code, title]),
  );
  return (
    <Card title="Published allocation reports" actions={actions} flush>
      <ListTable
        query={query}
        paged
        keyOf={({ id }) => id}
        empty="None has been published for you yet."
        columns={[
          { title: 'Code', kind: 'code', cell: ({ code }) => code },
          { title: 'Report', cell: ({ code }) => titles.get(code) },
          !criteria.run && {
            title: 'Month',
            cell: ({ period, stage }) =>
              `${showMonth(period)}${stage ? `, ${inWords(stage).toLowerCase()}` : ''}`,
          },
          { title: 'For', cell: ({ recipient }) => (recipient === 'GASW' ? 'The public' : recipient) },
          {
            title: 'Actions',
            kind: 'actions',
            cell: ({ name, path }) => <FileButtons name={name} path={path} />,
          },
        ]}
      />
    </Card>
  );
}
