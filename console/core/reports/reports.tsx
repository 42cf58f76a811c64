import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { ReportListing } from '../../../schemas/core/reports.ts';
import type { CalculationView } from '../../../schemas/core/runs/api.ts';
import { useGet, useItems } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { useMarkets } from '../markets.tsx';
import { PublishedReports } from '../runs/reports.tsx';
import { FilterChoice, useFilters } from '../ui/filters.tsx';
import { Loaded } from '../ui/states.tsx';
import { TabbedPage, useMarketTabs } from '../ui/tabbed-page.tsx';
import { Table } from '../ui/table.tsx';
import { RunReport } from './run.tsx';

/** The path of a report that runs publish leads to a list of files, filtered by its code. */
const isPublished = ({ path, code }: ReportListing): boolean => path.endsWith(`?code=${code}`);
const isOnRequest = (report: ReportListing): boolean =>
  report.formats.includes('json') && !isPublished(report);
const nameOf = ({ path }: ReportListing): string => path.replace(/^\/v1\/(reports\/)?/, '');

export function ReportsPage(): ReactNode {
  const { shown } = useMarkets();
  const { kind } = useFilters().values;
  const calculations = useItems<CalculationView>('/v1/calculations').filter(
    (each) => each.kind === kind || shown.some(({ id }) => id === each.market),
  );
  return (
    <TabbedPage
      title="Reports"
      tabs={{
        request: { label: 'On request', content: <OnRequest /> },
        published: calculations.length > 0 && {
          label: 'Published',
          content: <Published of={calculations} />,
        },
        ...useMarketTabs('reports'),
      }}
    />
  );
}

/** The reports that one calculation's runs have published. */
function Published({ of: calculations }: { of: CalculationView[] }): ReactNode {
  const { withId } = useMarkets();
  const { kind: named, code } = useFilters().values;
  const { kind, market } = calculations.find((each) => each.kind === named) ?? calculations[0] ?? {};
  const kinds = Object.fromEntries(
    calculations.map((each) => [each.kind, `${withId(each.market).name}: ${each.name}`]),
  );
  const codes = useItems<ReportListing>('/v1/reports')
    .filter((report) => report.market === market && isPublished(report))
    .map((report) => [report.code, `${report.code} · ${report.title}`]);
  const choices = (
    <>
      {calculations.length > 1 && (
        <FilterChoice label="Calculation" name="kind" value={kind} options={kinds} clears="code" />
      )}
      <FilterChoice label="Report" name="code" any="Any report" options={Object.fromEntries(codes)} />
    </>
  );
  return <PublishedReports criteria={{ kind, code }} actions={choices} />;
}

function OnRequest(): ReactNode {
  const { report: named } = useFilters().values;
  const { chosen } = useMarkets();
  return (
    <Loaded query={useGet<Listing<ReportListing>>('/v1/reports')}>
      {({ items }) => {
        const reports = items.filter(isOnRequest).sort((a, b) => a.code.localeCompare(b.code));
        const report = reports.find((each) => nameOf(each) === named);
        if (report) return <RunReport key={report.path} report={report} />;
        return (
          <div className="card">
            <Table
              rows={reports.filter(({ market }) => !chosen || market === chosen.id)}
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
