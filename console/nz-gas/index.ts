import { ArrowLeftRight, Gauge, MapPin } from 'lucide-react';
import { SERVICE_REQUEST } from '../../schemas/core/service-request/request.ts';
import { ANALYSTS, NZ_ALLOCATION } from '../../schemas/nz-gas/allocation/codes.ts';
import { JOB_TYPES } from '../../schemas/nz-gas/service-request/codes.ts';
import { NZ_PROTOCOLS } from '../../schemas/nz-gas/service-request/protocols.ts';
import { ICP_READERS } from '../../schemas/nz-gas/static/queries.ts';
import { NZ_SWITCH } from '../../schemas/nz-gas/switch/switch.ts';
import type { Viewer } from '../core/api/session.ts';
import { showMonth } from '../core/format.ts';
import type { ConsolePart, PageEntry } from '../core/part.ts';
import { RunPage } from '../core/runs/run.tsx';
import { serviceRequestPresenter } from '../core/service-request/presenter.tsx';
import { AllocationPage } from './allocation/month.tsx';
import { ALLOCATION_PRESENTER, ALLOCATION_RUN_PRESENTER } from './allocation/presenter.ts';
import { Timetable } from './allocation/timetable.tsx';
import { ResendButtons } from './notification/resend.tsx';
import { IcpPage } from './registry/icp.tsx';
import { IcpSearchPage } from './registry/search.tsx';
import { reportForm } from './report/form.ts';
import { AnswerInNz } from './service-request/buttons.tsx';
import { READER } from './service-request/reader.ts';
import { SwitchesByWeek } from './switch/by-week.tsx';
import { SWITCH_PRESENTER } from './switch/presenter.ts';
import { SwitchPage } from './switch/send.tsx';
import { TABS } from './tabs.tsx';

const readsRegister = ({ is }: Viewer): boolean => is(...ICP_READERS);
/** A retailer or TSO whose role has ended can still read the months in which it held it. */
const inAllocation = ({ is, rolesEverHeld }: Viewer): boolean =>
  is(...ANALYSTS) || rolesEverHeld.some((role) => role === 'retailer' || role === 'tso');

const PAGES: PageEntry[] = [
  {
    path: '/switch',
    page: SwitchPage,
    menu: { label: 'Switch', icon: ArrowLeftRight },
    isFor: ({ is, may }) => is('retailer') && may('switching'),
  },
  { path: '/icps', page: IcpSearchPage, menu: { label: 'ICPs', icon: MapPin }, isFor: readsRegister },
  { path: '/icps/:icp', page: IcpPage, isFor: readsRegister },
  {
    path: '/allocation',
    page: AllocationPage,
    menu: { label: 'Allocation', icon: Gauge },
    isFor: inAllocation,
  },
  { path: '/allocation/runs/:id', page: RunPage, isFor: inAllocation },
];

const SERVICE_REQUEST_PRESENTER = serviceRequestPresenter({
  protocols: NZ_PROTOCOLS,
  siteHref: (icp) => `/icps/${icp}`,
  jobName: ({ job }) => new Map(Object.entries(JOB_TYPES)).get(job),
  messages: {
    SVFAULT: 'Fault report',
    RESFLT: 'Fault update',
    SVREQST: 'Job request',
    SVUPDATE: 'Job update',
  },
  Forms: AnswerInNz,
  reader: READER,
});

export function consolePart(): ConsolePart {
  return {
    place: 'New Zealand',
    acronyms: ['ICP', 'TOU', 'UFG', 'AUFG', 'MUFG', 'G1M', 'GIEP', 'COC', 'COV'],
    pages: PAGES,
    cases: {
      [NZ_SWITCH]: SWITCH_PRESENTER,
      [NZ_ALLOCATION]: ALLOCATION_PRESENTER,
      [SERVICE_REQUEST]: SERVICE_REQUEST_PRESENTER,
    },
    calculations: { [NZ_ALLOCATION]: ALLOCATION_RUN_PRESENTER },
    search: { subject: 'ICP', also: ['address', 'meter'] },
    overview: { wide: [SwitchesByWeek], narrow: [Timetable] },
    tabs: TABS,
    uploads: [
      'switch and maintenance files',
      'service requests',
      'allocation submissions',
      'a ZIP of delivery reports',
    ],
    MailboxActions: ResendButtons,
    reportForm,
    leftOpen({ icps, allocationDuties: owed }) {
      const allocationDuties = owed as { period: string }[];
      const months = [...new Set(allocationDuties.map(({ period }) => showMonth(period)))].join(', ');
      return [
        ['ICPs held', String(icps)],
        ['Allocation duties', `${allocationDuties.length}${months && `, for ${months}`}`],
      ];
    },
  };
}
