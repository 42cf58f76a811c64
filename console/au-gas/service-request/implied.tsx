import type { ReactNode } from 'react';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { SERVICE_REQUEST } from '../../../schemas/core/service-request/request.ts';
import { useItems } from '../../core/api/queries.ts';
import { withQuery } from '../../core/api/request.ts';
import { requestOf, STAGES, showJob } from '../../core/service-request/request.ts';
import { caseLink } from '../../core/ui/case-link.tsx';
import { Card } from '../../core/ui/page.tsx';
import { Table } from '../../core/ui/table.tsx';
import { jobName } from './jobs.ts';

/** The orders of a transfer that the viewer is party to. */
export function ImpliedOrders({ of: { id, subject } }: { of: CaseView }): ReactNode {
  const cases = useItems<CaseView>(withQuery('/v1/cases', { kind: SERVICE_REQUEST, subject }));
  const orders = cases.map(requestOf).filter(({ transfer }) => transfer === id);
  if (orders.length === 0) return null;
  return (
    <Card title="Orders that it implies" flush>
      <Table
        rows={orders.toReversed()}
        keyOf={({ caseId }) => caseId}
        columns={[
          { title: 'Case', kind: 'code', cell: ({ caseId }) => caseLink(caseId) },
          {
            title: 'Job',
            cell: (order) =>
              order.protocol === 'specialRead' ? 'Special read' : showJob(order, jobName(order)),
          },
          { title: 'Stage', cell: ({ stage }) => STAGES[stage] },
        ]}
      />
    </Card>
  );
}
