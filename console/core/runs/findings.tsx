import type { ReactNode } from 'react';
import type { RunView } from '../../../schemas/core/runs/api.ts';
import { inWords } from '../format.ts';
import { Badge, Card } from '../ui/page.tsx';
import { Table } from '../ui/table.tsx';
import { usePresenter } from './presenter.ts';

export function Findings({ run }: { run: RunView }): ReactNode {
  const { subject = 'Where' } = usePresenter(run);
  const { findings } = run;
  if (findings.length === 0) return null;
  return (
    <Card title="Findings" flush>
      <Table
        rows={findings}
        most={{ rows: 100, rest: 'The API lists them all.' }}
        columns={[
          {
            title: 'Check',
            cell: ({ check }) => <Badge tone="warn">{inWords(check)}</Badge>,
          },
          { title: subject, kind: 'code', cell: (finding) => finding.subject },
          { title: 'Participant', kind: 'code', cell: ({ participant }) => participant },
          { title: 'Finding', cell: ({ message }) => message },
        ]}
      />
    </Card>
  );
}
