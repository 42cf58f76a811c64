import {
  ArrowLeftRight,
  BookOpen,
  CalendarDays,
  FileText,
  Gauge,
  Inbox,
  LayoutDashboard,
  ListChecks,
  type LucideIcon,
  MapPin,
  MapPinned,
  Upload,
  Users,
} from 'lucide-react';
import type { ComponentType } from 'react';
import { REGISTER_READERS } from '../../../schemas/au-gas/registry/api.ts';
import { ANALYSTS } from '../../../schemas/nz-gas/allocation/codes.ts';
import { ICP_READERS } from '../../../schemas/nz-gas/static/queries.ts';
import { DiscoveryPage } from '../../au-gas/discovery/discovery.tsx';
import { MirnPage } from '../../au-gas/registry/mirn.tsx';
import { MirnSearchPage } from '../../au-gas/registry/search.tsx';
import { LastResortPage } from '../../au-gas/rolr/events.tsx';
import { AllocationPage } from '../../nz-gas/allocation/month.tsx';
import { RunPage } from '../../nz-gas/allocation/run.tsx';
import { IcpPage } from '../../nz-gas/registry/icp.tsx';
import { IcpSearchPage } from '../../nz-gas/registry/search.tsx';
import { SwitchPage } from '../../nz-gas/switch/send.tsx';
import { AccountPage } from '../access/account.tsx';
import { CompanyPage } from '../access/company.tsx';
import type { Viewer } from '../api/session.ts';
import { CasePage } from '../cases/case.tsx';
import { QueuePage } from '../cases/queue.tsx';
import { MailboxPage } from '../files/mailbox.tsx';
import { UploadPage } from '../files/upload.tsx';
import { OverviewPage } from '../overview/overview.tsx';
import { CalendarPage } from '../reference/calendar.tsx';
import { ReferencePage } from '../reference/reference.tsx';
import { ReportsPage } from '../reports/reports.tsx';

interface PageEntry {
  path: string;
  page: ComponentType;
  menu?: { label: string; icon: LucideIcon };
  /** The API has the last word; this only spares people pages that would refuse them. */
  isFor?(viewer: Viewer): boolean;
}

const readsRegister = ({ is }: Viewer): boolean => is(...ICP_READERS);
const readsMirns = ({ is }: Viewer): boolean => is(...REGISTER_READERS);
/** One whose role has ended still has the months in which it held it. */
const inAllocation = ({ is, rolesEverHeld }: Viewer): boolean =>
  is(...ANALYSTS) || rolesEverHeld.some((role) => role === 'retailer' || role === 'tso');

export const PAGES: PageEntry[] = [
  { path: '/', page: OverviewPage, menu: { label: 'Overview', icon: LayoutDashboard } },
  { path: '/cases', page: QueuePage, menu: { label: 'Cases', icon: ListChecks } },
  { path: '/cases/:id', page: CasePage },
  {
    path: '/switch',
    page: SwitchPage,
    menu: { label: 'Switch', icon: ArrowLeftRight },
    isFor: ({ is, may }) => is('retailer') && may('switching'),
  },
  { path: '/icps', page: IcpSearchPage, menu: { label: 'ICPs', icon: MapPin }, isFor: readsRegister },
  { path: '/icps/:icp', page: IcpPage, isFor: readsRegister },
  { path: '/mirns', page: MirnSearchPage, menu: { label: 'MIRNs', icon: MapPinned }, isFor: readsMirns },
  { path: '/mirns/last-resort', page: LastResortPage },
  { path: '/mirns/discovery', page: DiscoveryPage, isFor: ({ is, may }) => is('retailer') && may('service') },
  { path: '/mirns/:region/:mirn', page: MirnPage },
  {
    path: '/allocation',
    page: AllocationPage,
    menu: { label: 'Allocation', icon: Gauge },
    isFor: inAllocation,
  },
  { path: '/allocation/runs/:id', page: RunPage, isFor: inAllocation },
  { path: '/files', page: UploadPage, menu: { label: 'Files', icon: Upload } },
  { path: '/mailbox', page: MailboxPage, menu: { label: 'Mailbox', icon: Inbox } },
  { path: '/reports', page: ReportsPage, menu: { label: 'Reports', icon: FileText } },
  { path: '/calendar', page: CalendarPage, menu: { label: 'Calendar', icon: CalendarDays } },
  {
    path: '/reference',
    page: ReferencePage,
    menu: { label: 'Reference data', icon: BookOpen },
  },
  {
    path: '/company',
    page: CompanyPage,
    menu: { label: 'People and access', icon: Users },
    isFor: ({ may }) => may('supervisor'),
  },
  { path: '/account', page: AccountPage },
];
