import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import { NZ_ALLOCATION } from '../../schemas/nz-gas/allocation/codes.ts';
import { OWNER_ROLES } from '../../schemas/nz-gas/notification/preferences.ts';
import type { ConsolePart } from '../core/part.ts';
import { useFilters } from '../core/ui/filters.tsx';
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
    allocation: { label: 'Allocation', unlisted: true, content: <ToPublished /> },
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

/** The allocation's reports once had a tab of their own, whose address still works. */
function ToPublished(): ReactNode {
  return <Redirect replace to={useFilters().with({ tab: 'published', kind: NZ_ALLOCATION })} />;
}
