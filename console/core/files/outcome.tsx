import { type ReactNode, useEffect } from 'react';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { FileView } from '../../../schemas/core/files.ts';
import { queries, useGet } from '../api/queries.ts';
import { count } from '../format.ts';
import { useFilters } from '../ui/filters.tsx';
import { Badge, Card } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { Table } from '../ui/table.tsx';

/** What became of each file that the address names. */
export function Outcomes(): ReactNode {
  return useFilters()
    .values.file?.split(',')
    .map((id) => <Outcome key={id} id={id} />);
}

function Outcome({ id }: { id: string }): ReactNode {
  const query = useGet<FileView>(
    `/v1/files/${encodeURIComponent(id)}`,
    ({ status }) => status === 'processing',
  );
  const isDone = Boolean(query.data && query.data.status !== 'processing');
  // A finished file may have changed anything else on the page, so all is read again.
  useEffect(() => {
    if (isDone) void queries.invalidateQueries();
  }, [isDone]);
  return (
    <Loaded query={query}>
      {({ name, status, total, accepted, rejected, errors, warnings }) => (
        <Card
          title={name}
          actions={
            <a className="button small" href={`/v1/files/${id}/content`} download>
              Download
            </a>
          }
          flush
        >
          <div className="card-body row" role="status">
            {status === 'processing' && (
              <progress max={total} value={accepted + rejected} aria-label="Progress" />
            )}
            <Badge tone={accepted > 0 ? 'good' : 'plain'}>{accepted} accepted</Badge>
            <Badge tone={errors.length > 0 ? 'bad' : 'plain'}>{rejected} refused</Badge>
            {status === 'processing'
              ? `of ${total} so far`
              : `${count(errors.length, 'fault')}, ${count(warnings.length, 'warning')}`}
          </div>
          {errors.length + warnings.length > 0 && (
            <FaultTable faults={[...errors, ...warnings]} warnings={warnings} />
          )}
        </Card>
      )}
    </Loaded>
  );
}

function FaultTable({ faults, warnings }: { faults: Fault[]; warnings: Fault[] }): ReactNode {
  return (
    <Table
      rows={faults}
      most={{ rows: 200, rest: 'The acknowledgement in your mailbox has the rest.' }}
      columns={[
        {
          title: 'Line',
          kind: 'code',
          cell: ({ file, line }) => [file, line].filter(Boolean).join(', ') || 'All',
        },
        { title: 'Field', kind: 'code', cell: ({ field }) => field },
        {
          title: 'Code',
          cell: (found) => <Badge tone={warnings.includes(found) ? 'warn' : 'bad'}>{found.code}</Badge>,
        },
        { title: 'Fault', cell: ({ message }) => message },
        { title: 'Remedy', cell: ({ remedy }) => remedy },
      ]}
    />
  );
}
