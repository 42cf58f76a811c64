import type { LucideIcon } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import type { RoleEnding } from '../../schemas/core/cases/role-endings.ts';
import type { Role } from '../../schemas/core/roles.ts';
import type { CalendarId } from '../../schemas/core/time.ts';
import type { Viewer } from './api/session.ts';
import type { CasePresenter } from './cases/presenter.ts';
import type { RunPresenter } from './runs/presenter.ts';
import type { PageTabs } from './ui/tabbed-page.tsx';
import type { Values } from './ui/values.ts';

export interface PageEntry {
  path: string;
  page: ComponentType;
  menu?: { label: string; icon: LucideIcon };
  /** Hides the page from those whom the API would refuse. A market's page is given their roles in that market. */
  isFor?(viewer: Viewer): boolean;
  /** For a page that several markets share: the part of its path, or the filter, that names one by its id. */
  marketParam?: string;
  /** Other filters in its address that belong to one market, which are cleared when the user chooses another. */
  marketFilters?: string[];
}

/** The core's pages to which a market can add tabs. */
export type TabbedPageName = 'files' | 'mailbox' | 'reports' | 'reference';

/** What a report's form needs besides its route's parameters. */
export interface ReportForm {
  /** The criteria that the report takes when it is given none. */
  defaults?: Values | undefined;
  /** Criteria that a long form folds away under "More criteria". */
  rare?: readonly string[];
  /** Words for the codes among its choices. */
  words?: Readonly<Record<string, string>>;
  /** What its own layout is called, beside "Spreadsheet". */
  fileLabel?: string;
}

/**
 * What a market adds to the console. Its module exports `consolePart(id)`, which returns this. Several markets may
 * list the same page, card or tab, which is then shown once.
 */
export interface ConsolePart {
  /** Whose clock and holidays it follows, as in "New Zealand time", if that is not its name. */
  place?: string;
  /** Written in capitals when a field's name is turned into words. */
  acronyms?: string[];
  pages?: PageEntry[];
  /** By kind of case. */
  cases?: Record<string, CasePresenter>;
  /** By kind of run. */
  calculations?: Record<string, RunPresenter>;
  /** What the subjects of its cases are called, and what else the case search matches. */
  search?: { subject: string; also?: string[] };
  /** Cards for the overview's wide and narrow columns. */
  overview?: { wide?: ComponentType[]; narrow?: ComponentType[] };
  tabs?: Partial<Record<TabbedPageName, (viewer: Viewer) => PageTabs>>;
  /** What can be uploaded, in words, such as "allocation submissions". */
  uploads?: string[];
  /** Buttons above the mailbox. */
  MailboxActions?: ComponentType;
  /** For the reports on request that are this market's, by their routes. */
  reportForm?(path: string): ReportForm | undefined;
  /** What a participant still holds or owes here, for the warning before its role ends. */
  leftOpen?(ending: RoleEnding): [name: string, value: ReactNode][];
}

/** A market that the store runs. The server writes these facts into the bundle, from the market's declaration. */
export interface ConsoleMarket extends ConsolePart {
  id: string;
  name: string;
  calendar: CalendarId;
  roles: Role[];
  /** Its kinds of case. */
  kinds: string[];
  mailboxTypes: string[];
}
