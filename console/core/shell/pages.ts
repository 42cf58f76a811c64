import {
  BookOpen,
  Calculator,
  CalendarDays,
  FileText,
  Inbox,
  LayoutDashboard,
  ListChecks,
  Upload,
  Users,
} from 'lucide-react';
import { AccountPage } from '../access/account.tsx';
import { CompanyPage } from '../access/company.tsx';
import { type Viewer, viewerIn } from '../api/session.ts';
import { CasePage } from '../cases/case.tsx';
import { QueuePage } from '../cases/queue.tsx';
import { MailboxPage } from '../files/mailbox.tsx';
import { UploadPage } from '../files/upload.tsx';
import { gather } from '../markets.tsx';
import { OverviewPage } from '../overview/overview.tsx';
import type { ConsoleMarket, PageEntry } from '../part.ts';
import { CalendarPage } from '../reference/calendar.tsx';
import { ReferencePage } from '../reference/reference.tsx';
import { ReportsPage } from '../reports/reports.tsx';
import { RunPage } from '../runs/run.tsx';
import { RunsPage } from '../runs/runs.tsx';

const FIRST: PageEntry[] = [
  { path: '/', page: OverviewPage, menu: { label: 'Overview', icon: LayoutDashboard } },
  { path: '/cases', page: QueuePage, menu: { label: 'Cases', icon: ListChecks }, marketFilters: ['kind'] },
  { path: '/cases/:id', page: CasePage },
];

const LAST: PageEntry[] = [
  { path: '/runs', page: RunsPage, menu: { label: 'Runs', icon: Calculator }, marketFilters: ['kind'] },
  { path: '/runs/:id', page: RunPage },
  { path: '/files', page: UploadPage, menu: { label: 'Files', icon: Upload } },
  { path: '/mailbox', page: MailboxPage, menu: { label: 'Mailbox', icon: Inbox } },
  {
    path: '/reports',
    page: ReportsPage,
    menu: { label: 'Reports', icon: FileText },
    marketFilters: ['report', 'kind', 'code'],
  },
  {
    path: '/calendar',
    page: CalendarPage,
    menu: { label: 'Calendar', icon: CalendarDays },
    marketFilters: ['market'],
  },
  {
    path: '/reference',
    page: ReferencePage,
    menu: { label: 'Reference data', icon: BookOpen },
    marketFilters: ['list'],
  },
  {
    path: '/company',
    page: CompanyPage,
    menu: { label: 'People and access', icon: Users },
    isFor: ({ may }) => may('supervisor'),
  },
  { path: '/account', page: AccountPage },
];

/** The core's pages and some markets' that are for a viewer, in the order of the menu. */
export function pagesFor(viewer: Viewer, markets: ConsoleMarket[]): PageEntry[] {
  const allowed = (pages: PageEntry[] = [], as = viewer): PageEntry[] =>
    pages.filter(({ isFor }) => isFor?.(as) ?? true);
  return [
    ...allowed(FIRST),
    ...gather(markets, ({ id, pages }) => allowed(pages, viewerIn(viewer, id))),
    ...allowed(LAST),
  ];
}
