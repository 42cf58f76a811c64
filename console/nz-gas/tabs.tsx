import type { ReactNode } from 'react';
import type { ReportListing } from '../../schemas/core/reports.ts';
import { NZ_ALLOCATION } from '../../schemas/nz-gas/allocation/codes.ts';
import { REPORT_CODES } from '../../schemas/nz-gas/allocation/reports.ts';
import { OWNER_ROLES } from '../../schemas/nz-gas/notification/preferences.ts';
import { useGet } from '../core/api/queries.ts';
import type { Listing } from '../core/api/request.ts';
import type { ConsolePart } from '../core/part.ts';
import { PublishedReports } from '../core/runs/reports.tsx';
import { FilterChoice, useFilters } from '../core/ui/filters.tsx';
import { GiepInbox, GiepTransfers } from './exchange/exchange.tsx';
import { TransferSettings } from './exchange/settings.tsx';
import { Preferences } from './notification/preferences.tsx';
import { scheduledTab } from './report/scheduled.tsx';
import { AuditSearch } from './static/audit.tsx';
import { StaticTables } from './static/tables.tsx';

const GIEP = 'Files that New Zealand participants send each other, through the GIEP exchange.';
const GIEP_NAME =
  'A file’s name says who it is for: Sender_G_Recipient_FileType_yyyymm_yyyymmdd_UniqueID.TXT.';

export const TABS: ConsolePart['tabs'] = {
  files: ({ is }) => ({
    transfers: {
      label: 'GIEP transfers',
      lead: is('operator') ? GIEP : GIEP_NAME,
      content: <GiepTransfers />,
    },
    inbox: !is('operator') && { label: 'GIEP inbox', lead: GIEP, content: <GiepInbox /> },
    settings: !is('operator') && { label: 'GIEP settings', lead: GIEP, content: <TransferSettings /> },
  }),
  mailbox: ({ is }) => ({
    preferences: is(...OWNER_ROLES) && {
      label: 'Preferences',
      lead: 'When and how the New Zealand registry writes to you. A supervisor changes these.',
      content: <Preferences />,
    },
  }),
  reports: (viewer) => ({
    scheduled: scheduledTab(viewer),
    allocation: { label: 'Allocation', content: <AllocationReports /> },
    audit: { label: 'Audit records', content: <AuditSearch /> },
  }),
  reference: () => ({
    tables: {
      label: 'Registry tables',
      lead: 'The New Zealand registry’s gas gates, codes and participants.',
      content: <StaticTables />,
    },
  }),
};

function AllocationReports(): ReactNode {
  const { code } = useFilters().values;
  const published = (useGet<Listing<ReportListing>>('/v1/reports').data?.items ?? [])
    .filter((report) => REPORT_CODES.some((each) => each === report.code) && !report.formats.includes('json'))
    .map((report) => [report.code, `${report.code} · ${report.title}`]);
  const choice = (
    <FilterChoice label="Report" name="code" any="Any report" options={Object.fromEntries(published)} />
  );
  return <PublishedReports criteria={{ kind: NZ_ALLOCATION, code }} actions={choice} />;
}
