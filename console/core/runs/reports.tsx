import type { ReactNode } from 'react';
import type { ReportListing } from '../../../schemas/core/reports.ts';
import { type ReportView, RUN_REPORTS_PATH } from '../../../schemas/core/runs/api.ts';
import { useGet } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { inWords } from '../format.ts';
import { useFilters } from '../ui/filters.tsx';
import { ListTable } from '../ui/list-table.tsx';
import { Card } from '../ui/page.tsx';
import { FileButtons } from '../ui/raw.tsx';
import { showPeriod } from './presenter.ts';

export function PublishedReports({
  criteria,
  actions,
}: {
  criteria: { kind?: string; code?: string | undefined; run?: string };
  actions?: ReactNode;
}): ReactNode {
  const { after } = useFilters().values;
  const query = useGet<Listing<ReportView>>(withQuery(RUN_REPORTS_PATH, { ...criteria, after, limit: 30 }));
  const titles = new Map(
    useGet<Listing<ReportListing>>('/v1/reports').data?.items.map(({ code, title }) => [code, title]),
  );
  return (
    <Card title="Published reports" actions={actions} flush>
      <ListTable
        query={query}
        paged
        keyOf={({ id }) => id}
        empty="None has been published for you yet."
        columns={[
          { title: 'Code', kind: 'code', cell: ({ code }) => code },
          { title: 'Report', cell: ({ code }) => titles.get(code) },
          !criteria.run && {
            title: 'Period',
            cell: ({ period, stage }) =>
              `${showPeriod(period)}${stage ? `, ${inWords(stage).toLowerCase()}` : ''}`,
          },
          { title: 'For', cell: (report) => (report.public ? 'The public' : report.recipient) },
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
