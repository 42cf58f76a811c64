import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import type { RolrView } from '../../../schemas/au-gas/rolr/api.ts';
import { ROLR_STAGES } from '../../../schemas/au-gas/rolr/event.ts';
import { OVERSEERS } from '../../../schemas/core/participants.ts';
import { useViewer } from '../../core/api/session.ts';
import { showDate } from '../../core/format.ts';
import { caseLink } from '../../core/ui/case-link.tsx';
import { Tabs } from '../../core/ui/filters.tsx';
import { ListTable } from '../../core/ui/list-table.tsx';
import { Badge, Card, Page } from '../../core/ui/page.tsx';
import { regionPath } from '../registry/paths.ts';
import { useRegion } from '../registry/regions.ts';
import { Declare } from './declare.tsx';
import { isWorking, Progress, showCount } from './progress.tsx';

export function LastResortPage(): ReactNode {
  const { region, names } = useRegion();
  const { is } = useViewer();
  // A participant follows an event by its case.
  if (!is(...OVERSEERS)) return <Redirect replace to="/cases?view=all&kind=au-rolr" />;
  return (
    <Page
      title="Retailer of last resort"
      lead="When a retailer fails, its open transfers are cancelled, brought forward or left to go on, and its customers moved."
    >
      <Tabs label="Markets" name="region" options={names} value={region} />
      {is('operator') && <Declare key={region} region={region} />}
      <Card title="Events" flush>
        <ListTable<RolrView>
          path={`${regionPath(region)}/rolr`}
          isChanging={({ items }) => items.some(isWorking)}
          empty={`No event has been declared in ${names[region]}.`}
          columns={[
            { title: 'Case', kind: 'code', cell: ({ id }) => caseLink(id) },
            { title: 'Failed retailer', cell: ({ failed }) => failed },
            { title: 'Transfer day', kind: 'code', cell: ({ transferDay }) => showDate(transferDay) },
            {
              title: 'Stage',
              cell: ({ stage }) => (
                <Badge tone={stage === 'completed' ? 'good' : 'info'}>{ROLR_STAGES[stage]}</Badge>
              ),
            },
            { title: 'MIRNs', cell: (event) => <Progress of={event} /> },
            { title: 'Left', kind: 'number', cell: ({ left }) => showCount(left) },
            {
              title: 'Transfers cancelled',
              kind: 'number',
              cell: ({ cancelled }) => showCount(cancelled),
            },
            { title: 'Accelerated', kind: 'number', cell: ({ accelerated }) => showCount(accelerated) },
          ]}
        />
      </Card>
    </Page>
  );
}
