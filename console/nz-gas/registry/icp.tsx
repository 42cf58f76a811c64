import type { ReactNode } from 'react';
import { Link, useParams } from 'wouter';
import type { IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import { ICP_STATUSES, type IcpStatus } from '../../../schemas/nz-gas/registry/codes.ts';
import { HISTORY_READERS } from '../../../schemas/nz-gas/static/queries.ts';
import { useGet } from '../../core/api/queries.ts';
import { withQuery } from '../../core/api/request.ts';
import { useToday, useViewer } from '../../core/api/session.ts';
import { CasesAt } from '../../core/cases/case-table.tsx';
import { factsOf, showDate, showValue } from '../../core/format.ts';
import { FilterDate, useFilters } from '../../core/ui/filters.tsx';
import { Badge, Card, Facts, Page } from '../../core/ui/page.tsx';
import { Loaded } from '../../core/ui/states.tsx';
import { RaiseInNz } from '../service-request/buttons.tsx';
import { History } from './history.tsx';
import { Maintain, useMaintaining } from './maintain.tsx';

export function IcpPage(): ReactNode {
  const { icp = '' } = useParams();
  const { on } = useFilters().values;
  const { is, may } = useViewer();
  const today = useToday('nz');
  const path = `/v1/nz/icps/${encodeURIComponent(icp)}`;
  const state = useGet<IcpView>(withQuery(path, { on }));
  const maintaining = useMaintaining(state.data?.icp ?? icp);
  const actions = (
    <>
      <FilterDate today={today} />
      {state.data && <RaiseInNz at={state.data} />}
      {is('retailer') && may('switching') && state.data?.retailer && (
        <Link className="button primary" href={`/switch?icp=${icp}`}>
          Send a switch message
        </Link>
      )}
    </>
  );
  return (
    <Page
      title={icp}
      badges={state.data?.switchInProgress && <Badge tone="info">Switch under way</Badge>}
      lead={showValue(state.data?.address)}
      actions={actions}
    >
      {maintaining && state.data && <Maintain at={maintaining} held={state.data} />}
      <Loaded query={state}>
        {(held) => (
          <div className="columns thirds">
            <Card title={`On ${showDate(held.on)}`}>
              <Facts
                of={[
                  ['Status', held.status && `${held.status} · ${ICP_STATUSES[held.status as IcpStatus]}`],
                  ['Connection', held.connectionStatus],
                  ['Retailer', held.retailer],
                  ['Allocation group', held.allocationGroup],
                  ['Profile', held.profileCode],
                  ['Meter owner', held.meterOwner],
                  ['Created', showDate(held.createdOn)],
                ]}
              />
            </Card>
            <Card title="Network and pricing">
              <Facts of={[...factsOf(held.network), ...factsOf(held.pricing)]} />
            </Card>
            <Card title="Metering">
              {held.metering ? (
                <Facts of={factsOf(held.metering).filter(([, value]) => value !== 'NONE')} />
              ) : (
                <p className="muted">No meter is recorded.</p>
              )}
            </Card>
          </div>
        )}
      </Loaded>
      <CasesAt subject={icp} noun="ICP" />
      {is(...HISTORY_READERS) && <History path={path} at={maintaining} />}
    </Page>
  );
}
