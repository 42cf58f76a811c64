import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { StandingView } from '../../../schemas/au-gas/registry/api.ts';
import { OVERSEERS } from '../../../schemas/core/participants.ts';
import { useMarketTime, useToday, useViewer } from '../../core/api/session.ts';
import { showDate, showInstant } from '../../core/format.ts';
import { useMarkets } from '../../core/markets.tsx';
import { FilterSearch, Tabs, useFilters } from '../../core/ui/filters.tsx';
import { ListTable } from '../../core/ui/list-table.tsx';
import { MessageButtons } from '../../core/ui/message-button.tsx';
import { Page } from '../../core/ui/page.tsx';
import { RaiseByAddress } from '../service-request/raise-buttons.tsx';
import { newConnection } from './forms.ts';
import { mirnHref, regionPath } from './paths.ts';
import { useRegion } from './regions.ts';

export function MirnSearchPage(): ReactNode {
  const { q } = useFilters().values;
  const { region, names } = useRegion();
  const { transferForm } = useMarkets().withId(region);
  const { is, may } = useViewer();
  const [now, today] = [useMarketTime()?.now, useToday(region)];
  // Bills print the checksum after the MIRN.
  const start = q?.replaceAll(/[^0-9a-z]/gi, '').slice(0, 10);
  const whose = is(...OVERSEERS) ? 'MIRN' : 'MIRN of yours';
  const forms = [is('retailer') && transferForm, is('distributor') && newConnection(region, today)];
  return (
    <Page
      title="MIRNs"
      lead={now && `It is ${showInstant(now, region)} in ${names[region]}.`}
      actions={
        <>
          {is(...OVERSEERS) && (
            <Link className="button" href={`/mirns/last-resort?region=${region}`}>
              Last resort
            </Link>
          )}
          {is('retailer') && may('service') && (
            <Link className="button" href={`/mirns/discovery?region=${region}`}>
              Discover a MIRN
            </Link>
          )}
          <RaiseByAddress region={region} />
          {may('switching') && <MessageButtons urgent forms={forms} />}
        </>
      }
    >
      <Tabs label="Markets" name="region" options={names} value={region} />
      <div className="card">
        <div className="toolbar">
          <FilterSearch label="MIRN, or its start" />
        </div>
        <ListTable<StandingView>
          path={`${regionPath(region)}/mirns`}
          criteria={{ q: start, limit: 25 }}
          paged={{ first: 'First', more: 'Next' }}
          keyOf={({ mirn }) => mirn}
          empty={`No ${whose} ${start ? `starts with ${start}` : 'is registered'} in ${names[region]}.`}
          columns={[
            {
              title: 'MIRN',
              kind: 'code',
              cell: (site) => <Link href={mirnHref(site)}>{site.mirn}</Link>,
            },
            { title: 'Checksum', cell: ({ checksum }) => checksum },
            { title: 'Status', cell: ({ status }) => status },
            { title: 'Retailer', cell: ({ retailer }) => retailer },
            { title: 'Since', kind: 'code', cell: ({ retailerSince }) => showDate(retailerSince) },
            { title: 'Network', cell: ({ network }) => network },
            { title: 'Gas zone', cell: ({ gasZone }) => gasZone },
            { title: 'Meter', cell: ({ meterType }) => meterType },
          ]}
        />
      </div>
    </Page>
  );
}
