import type { ReactNode } from 'react';
import type { ReportListing } from '../../../schemas/core/reports.ts';
import { type ReportView, RUN_REPORTS_PATH } from '../../../schemas/core/runs/api.ts';
import { useItems } from '../api/queries.ts';
import { inWords } from '../format.ts';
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
  const titles = new Map(useItems<ReportListing>('/v1/reports').map(({ code, title }) => [code, title]));
  return (
    <Card title="Published reports" actions={actions} flush>
      <ListTable<ReportView>
        path={RUN_REPORTS_PATH}
        criteria={{ ...criteria, limit: 30 }}
        paged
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
        ]}
        actions={({ name, path }) => <FileButtons name={name} path={path} />}
      />
    </Card>
  );
}
