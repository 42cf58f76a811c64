import type { ReactNode } from 'react';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Declaration, RolrPreview } from '../../../schemas/au-gas/rolr/api.ts';
import type { Outcome } from '../../../schemas/au-gas/rolr/event.ts';
import { count, showDate, showInstant } from '../../core/format.ts';
import { caseLink } from '../../core/ui/case-link.tsx';
import { Card, Notice } from '../../core/ui/page.tsx';
import { Table } from '../../core/ui/table.tsx';
import { showCount } from './progress.tsx';

const OUTCOMES: Record<Outcome, string> = {
  cancelled: 'Be cancelled',
  accelerated: 'Complete early',
  continues: 'Go on',
};

interface PreviewProps {
  region: Region;
  terms: Declaration;
  preview: RolrPreview;
  actions: ReactNode;
}

export function Preview({ region, terms, preview, actions }: PreviewProps): ReactNode {
  const { held, left, moves, transfers, customerList: list } = preview;
  return (
    <>
      <Notice
        tone="warn"
        title={`Preview: ${terms.failed.toUpperCase()} holds ${count(held, 'MIRN')}, and ${showCount(left)} would stay with it`}
        actions={actions}
      >
        {list
          ? `Its latest customer list (T900) came on ${showInstant(list.receivedAt, region)}, with ${count(list.rows, 'row')}.`
          : 'It has sent no customer list (T900).'}
      </Notice>
      <Card title="MIRNs that would move" flush>
        <Table
          rows={moves}
          empty="None would move."
          columns={[
            { title: 'Network', cell: ({ network }) => network },
            { title: 'To', cell: ({ lastResort }) => lastResort },
            { title: 'MIRNs', kind: 'number', cell: (move) => showCount(move.count) },
          ]}
        />
      </Card>
      <Card title="Open transfers" flush>
        <Table
          rows={transfers}
          most={{ rows: 100 }}
          keyOf={({ caseId }) => caseId}
          empty="It is party to no open transfer."
          columns={[
            { title: 'Case', kind: 'code', cell: ({ caseId }) => caseLink(caseId) },
            { title: 'MIRN', kind: 'code', cell: ({ mirn }) => mirn },
            { title: 'Parties', cell: ({ current, incoming }) => `${current} → ${incoming}` },
            { title: 'Proposed', kind: 'code', cell: ({ proposedDate }) => showDate(proposedDate) },
            { title: 'It would', cell: ({ outcome }) => OUTCOMES[outcome] },
          ]}
        />
      </Card>
    </>
  );
}
