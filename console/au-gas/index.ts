import { MapPinned } from 'lucide-react';
import { ENWAVE_TRANSFER } from '../../schemas/au-gas/enwave-transfer/transfer.ts';
import { REGISTER_READERS } from '../../schemas/au-gas/registry/api.ts';
import { Region } from '../../schemas/au-gas/registry/regions.ts';
import { AU_REGISTRY } from '../../schemas/au-gas/registry/site.ts';
import { AU_ROLR } from '../../schemas/au-gas/rolr/event.ts';
import { SAWA_TRANSFER } from '../../schemas/au-gas/sawa-transfer/transfer.ts';
import { SERVICE_REQUEST } from '../../schemas/core/service-request/request.ts';
import type { ConsolePart, PageEntry } from '../core/part.ts';
import { serviceRequestPresenter } from '../core/service-request/presenter.tsx';
import { DiscoveryPage } from './discovery/discovery.tsx';
import { ENWAVE_TRANSFER_PRESENTER } from './enwave-transfer/presenter.tsx';
import { MirnPage } from './registry/mirn.tsx';
import { mirnHref } from './registry/paths.ts';
import { STATUS_CHANGE_PRESENTER } from './registry/presenter.tsx';
import { MirnSearchPage } from './registry/search.tsx';
import { LastResortPage } from './rolr/events.tsx';
import { ROLR_PRESENTER } from './rolr/presenter.tsx';
import { SAWA_TRANSFER_PRESENTER } from './sawa-transfer/presenter.tsx';
import { AnswerInAustralia, RequestPanel } from './service-request/case-buttons.tsx';
import { jobName } from './service-request/jobs.ts';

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

export function consolePart(id: string): ConsolePart {
  const region = Region.parse(id);
  const isEnwave = region === 'vic';
  return {
    acronyms: ['MIRN', 'GBO'],
    pages: PAGES,
    cases: {
      ...(isEnwave
        ? { [ENWAVE_TRANSFER]: ENWAVE_TRANSFER_PRESENTER }
        : { [SAWA_TRANSFER]: SAWA_TRANSFER_PRESENTER }),
      [AU_REGISTRY]: STATUS_CHANGE_PRESENTER,
      [AU_ROLR]: ROLR_PRESENTER,
      [SERVICE_REQUEST]: serviceRequestPresenter({
        siteHref: (mirn) => mirnHref({ region, mirn }),
        jobName,
        messages: { TransferPending: 'Implied order', DataMissing: 'Missing data request' },
        Forms: AnswerInAustralia,
        Panel: RequestPanel,
      }),
    },
    search: { subject: 'MIRN' },
    uploads: ['aseXML messages', 'exchange files', ...(isEnwave ? ['Enwave transfer files'] : [])],
    leftOpen: ({ mirns }) => [['MIRNs held', String(mirns)]],
  };
}
