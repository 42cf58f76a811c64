import { Link } from 'wouter';
import { OCCASIONS } from '../../../schemas/nz-gas/report/report.ts';
import { REGISTRY_REPORTS } from '../../../schemas/nz-gas/report/reports.ts';
import type { Viewer } from '../../core/api/session.ts';
import type { PageTabs } from '../../core/ui/tabbed-page.tsx';
import { Table } from '../../core/ui/table.tsx';

/** The registry's reports that come to the viewer's mailbox by timetable. */
export function scheduledTab({ is }: Viewer): PageTabs[string] {
  const scheduled = Object.values(REGISTRY_REPORTS)
    .flatMap(({ schedule, ...report }) =>
      schedule && is(...schedule.to) ? [{ ...report, ...schedule }] : [],
    )
    .sort((a, b) => a.code.localeCompare(b.code));
  const content = (
    <div className="card">
      <Table
        rows={scheduled}
        keyOf={({ fileType }) => fileType}
        columns={[
          { title: 'Code', kind: 'code', cell: ({ code }) => code },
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
  return scheduled.length > 0 && { label: 'Scheduled', content };
}
