import type { ReactNode } from 'react';
import type { RunFinding } from '../../../schemas/core/runs/findings.ts';
import { inWords } from '../../core/format.ts';
import { Badge, Card } from '../../core/ui/page.tsx';
import { Table } from '../../core/ui/table.tsx';

const CHECKS: Record<string, string> = { ufg: 'UFG' };

export function Findings({ findings }: { findings: RunFinding[] }): ReactNode {
  if (findings.length === 0) return null;
  return (
    <Card title="Findings" flush>
      <Table
        rows={findings}
        keyOf={(_, index) => String(index)}
        empty=""
        most={{ rows: 100, rest: 'The command linepack allocation show lists them all.' }}
        columns={[
          {
            title: 'Check',
            cell: ({ check }) => <Badge tone="warn">{CHECKS[check] ?? inWords(check)}</Badge>,
          },
          { title: 'Gate', kind: 'code', cell: ({ subject }) => subject },
          { title: 'Participant', kind: 'code', cell: ({ participant }) => participant },
          { title: 'Finding', cell: ({ message }) => message },
        ]}
      />
    </Card>
  );
}
