import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { ReportListing } from '../../../schemas/core/reports.ts';
import { useGet } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { useFilters } from '../ui/filters.tsx';
import { Loaded } from '../ui/states.tsx';
import { TabbedPage, useMarketTabs } from '../ui/tabbed-page.tsx';
import { Table } from '../ui/table.tsx';
import { RunReport } from './run.tsx';

const isOnRequest = ({ formats }: ReportListing): boolean => formats.includes('json');
const nameOf = ({ path }: ReportListing): string => path.replace(/^\/v1\/(reports\/)?/, '');

export function ReportsPage(): ReactNode {
  const request = { label: 'On request', content: <OnRequest /> };
  return <TabbedPage title="Reports" tabs={{ request, ...useMarketTabs('reports') }} />;
}

function OnRequest(): ReactNode {
  const { report: chosen } = useFilters().values;
  return (
    <Loaded query={useGet<Listing<ReportListing>>('/v1/reports')}>
      {({ items }) => {
        const reports = items.filter(isOnRequest).sort((a, b) => a.code.localeCompare(b.code));
        const report = reports.find((each) => nameOf(each) === chosen);
        if (report) return <RunReport key={report.path} report={report} />;
        return (
          <div className="card">
            <Table
              rows={reports}
              keyOf={({ path }) => path}
              empty="Your roles have no report on request."
              columns={[
                { title: 'Code', kind: 'code', cell: ({ code }) => code },
                {
                  title: 'Report',
                  cell: (each) => (
                    <Link href={withQuery('/reports', { report: nameOf(each) })}>{each.title}</Link>
                  ),
                },
              ]}
            />
          </div>
        );
      }}
    </Loaded>
  );
}
