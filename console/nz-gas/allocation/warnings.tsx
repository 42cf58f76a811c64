import type { ReactNode } from 'react';
import type { SubmissionView } from '../../../schemas/nz-gas/allocation/api.ts';
import { useItems } from '../../core/api/queries.ts';
import { withQuery } from '../../core/api/request.ts';
import { count, showInstant } from '../../core/format.ts';
import { Card } from '../../core/ui/page.tsx';
import { Table } from '../../core/ui/table.tsx';
import { HoldStage } from './holds.tsx';
import { API } from './paths.ts';

/** What the month's senders were warned of, newest first, for the operator to weigh before the run. */
export function SubmissionWarnings({ period, stage }: { period: string; stage?: string }): ReactNode {
  const submissions = useItems<SubmissionView>(withQuery(`${API}/submissions`, { period }));
  const doubtful = submissions.filter(({ warnings }) => warnings.length > 0).reverse();
  if (doubtful.length === 0) return null;
  return (
    <Card
      title={`${count(doubtful.length, 'submission')} with warnings`}
      actions={<HoldStage period={period} stage={stage} />}
      flush
    >
      <Table
        rows={doubtful.flatMap((submission) =>
          submission.warnings.map((warning) => ({ ...submission, warning })),
        )}
        most={{ rows: 50, rest: 'The API’s list of submissions has them all.' }}
        columns={[
          {
            title: 'From',
            kind: 'code',
            cell: ({ retailer, sender }) => <strong>{retailer ?? sender}</strong>,
          },
          {
            title: 'Submission',
            cell: ({ type, name, messageId }) => `${type}, ${name ?? `message ${messageId}`}`,
          },
          { title: 'Received', kind: 'code', cell: ({ receivedAt }) => showInstant(receivedAt, 'nz') },
          {
            title: 'Warning',
            cell: ({ warning: { line, message } }) => (line ? `Line ${line}: ${message}` : message),
          },
        ]}
      />
    </Card>
  );
}
