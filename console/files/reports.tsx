import type { ReactNode } from 'react';
import type { ReportListing } from '../../schemas/reports.ts';
import { useGet } from '../api/queries.ts';
import type { Listing } from '../api/request.ts';
import { PublishedReports } from '../nz-allocation/reports.tsx';
import { FilterChoice, useFilters } from '../ui/filters.tsx';
import { Card, Page } from '../ui/page.tsx';
import { FileButtons } from '../ui/raw.tsx';
import { Loaded } from '../ui/states.tsx';
import { Table } from '../ui/table.tsx';

const isOnRequest = ({ formats }: ReportListing): boolean => formats.includes('json');

export function ReportsPage(): ReactNode {
  const { code } = useFilters().values;
  const query = useGet<Listing<ReportListing>>('/v1/reports');
  const published = query.data?.items.filter((report) => !isOnRequest(report)) ?? [];
  return (
    <Page title="Reports">
      <Card title="On request" flush>
        <Loaded query={query}>
          {({ items }) => (
            <Table
              rows={items.filter(isOnRequest)}
              keyOf={({ path }) => path}
              empty="Your roles have no report on request."
              columns={[
                { title: 'Code', kind: 'code', cell: (report) => report.code },
                { title: 'Report', cell: ({ title }) => title },
                {
                  title: 'Actions',
                  kind: 'actions',
                  cell: ({ title, path }) => <FileButtons name={title} path={`${path}?format=csv`} />,
                },
              ]}
            />
          )}
        </Loaded>
      </Card>
      <PublishedReports
        criteria={{ code }}
        actions={
          <FilterChoice
            label="Report"
            name="code"
            any="Any report"
            options={Object.fromEntries(
              published.map((report) => [report.code, `${report.code} · ${report.title}`]),
            )}
          />
        }
      />
    </Page>
  );
}
