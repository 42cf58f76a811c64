import { MapPinned } from 'lucide-react';
import { REGISTER_READERS } from '../../schemas/au-gas/registry/api.ts';
import type { Region } from '../../schemas/au-gas/registry/regions.ts';
import { AU_REGISTRY } from '../../schemas/au-gas/registry/site.ts';
import { AU_ROLR } from '../../schemas/au-gas/rolr/event.ts';
import { AU_PROTOCOLS } from '../../schemas/au-gas/service-request/protocols.ts';
import { SERVICE_REQUEST } from '../../schemas/core/service-request/request.ts';
import type { ConsolePart, PageEntry } from '../core/part.ts';
import { serviceRequestPresenter } from '../core/service-request/presenter.tsx';
import type { MessageForm } from '../core/ui/message-button.tsx';
import { DiscoveryPage } from './discovery/discovery.tsx';
import { MirnPage } from './registry/mirn.tsx';
import { mirnHref } from './registry/paths.ts';
import { STATUS_CHANGE_PRESENTER } from './registry/presenter.tsx';
import { MirnSearchPage } from './registry/search.tsx';
import { LastResortPage } from './rolr/events.tsx';
import { ROLR_PRESENTER } from './rolr/presenter.tsx';
import { AnswerInAustralia } from './service-request/case-buttons.tsx';
import { jobName } from './service-request/jobs.ts';
import { READER } from './service-request/reader.ts';

declare module '../core/part.ts' {
  interface ConsolePart {
    /** The form by which a retailer starts a transfer in an Australian region. */
    transferForm?: MessageForm | undefined;
  }
}

const PAGES: PageEntry[] = [
  {
    path: '/mirns',
    page: MirnSearchPage,
    menu: { label: 'MIRNs', icon: MapPinned },
    isFor: ({ is }) => is(...REGISTER_READERS),
    marketParam: 'region',
  },
  { path: '/mirns/last-resort', page: LastResortPage, marketParam: 'region' },
  {
    path: '/mirns/discovery',
    page: DiscoveryPage,
    isFor: ({ is, may }) => is('retailer') && may('service'),
    marketParam: 'region',
    marketFilters: ['enquiry'],
  },
  { path: '/mirns/:region/:mirn', page: MirnPage, marketParam: 'region' },
];

/** What every region has, with what it has for its own way of transferring a customer. */
export function regionPart(region: Region, { cases, uploads = [], transferForm }: ConsolePart): ConsolePart {
  return {
    acronyms: ['MIRN', 'GBO'],
    pages: PAGES,
    cases: {
      ...cases,
      [AU_REGISTRY]: STATUS_CHANGE_PRESENTER,
      [AU_ROLR]: ROLR_PRESENTER,
      [SERVICE_REQUEST]: serviceRequestPresenter({
        protocols: AU_PROTOCOLS,
        siteHref: (mirn) => mirnHref({ region, mirn }),
        jobName,
        messages: { TransferPending: 'Implied order', DataMissing: 'Missing data request' },
        Forms: AnswerInAustralia,
        reader: READER,
      }),
    },
    search: { subject: 'MIRN' },
    uploads: ['aseXML messages', 'exchange files', ...uploads],
    transferForm,
    leftOpen: ({ mirns }) => [['MIRNs held', String(mirns)]],
  };
}
