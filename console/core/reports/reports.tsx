import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { ReportListing } from '../../../schemas/core/reports.ts';
import { OCCASIONS } from '../../../schemas/nz-gas/report/report.ts';
import { REGISTRY_REPORTS } from '../../../schemas/nz-gas/report/reports.ts';
import { PublishedReports } from '../../nz-gas/allocation/reports.tsx';
import { AuditSearch } from '../../nz-gas/static/audit.tsx';
import { useGet } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { FilterChoice, useFilters } from '../ui/filters.tsx';
import { Loaded } from '../ui/states.tsx';
import { TabbedPage } from '../ui/tabbed-page.tsx';
import { Table } from '../ui/table.tsx';
import { RunReport } from './run.tsx';

const PATH = '/v1/reports';

const isOnRequest = ({ formats }: ReportListing): boolean => formats.includes('json');
const nameOf = ({ path }: ReportListing): string => path.replace(/^\/v1\/(reports\/)?/, '');

export function ReportsPage(): ReactNode {
  const { code } = useFilters().values;
  const { is } = useViewer();
  const scheduled = Object.values(REGISTRY_REPORTS)
    .flatMap(({ schedule, ...report }) =>
      schedule && is(...schedule.to) ? [{ ...report, ...schedule }] : [],
    )
    .sort((a, b) => a.code.localeCompare(b.code));
  const published = (useGet<Listing<ReportListing>>(PATH).data?.items ?? [])
    .filter((report) => report.code.startsWith('GAR') && !isOnRequest(report))
    .map((report) => [report.code, `${report.code} · ${report.title}`]);
  const allocation = (
    <PublishedReports
      criteria={{ code }}
      actions={
        <FilterChoice label="Report" name="code" any="Any report" options={Object.fromEntries(published)} />
      }
    />
  );
  const timetable = (
    <div className="card">
      <Table
        rows={scheduled}
        keyOf={({ fileType }) => fileType}
        empty=""
        columns={[
          { title: 'Code', kind: 'code', cell: (report) => report.code },
          { title: 'Report', cell: ({ title }) => title },
          { title: 'Issued', cell: ({ on }) => OCCASIONS[on] },
          {
            title: 'In your mailbox as',
            kind: 'code',
            cell: ({ fileType }) => <Link href={`/mailbox?q=${fileType}`}>{fileType}</Link>,
          },
        ]}
      />
    </div>
  );
  return (
    <TabbedPage
      title="Reports"
      tabs={{
        request: { label: 'On request', content: <OnRequest /> },
        scheduled: scheduled.length > 0 && { label: 'Scheduled', content: timetable },
        allocation: { label: 'Allocation', content: allocation },
        audit: { label: 'Audit records', content: <AuditSearch /> },
      }}
    />
  );
}

function OnRequest(): ReactNode {
  const { report: chosen } = useFilters().values;
  return (
    <Loaded query={useGet<Listing<ReportListing>>(PATH)}>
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
