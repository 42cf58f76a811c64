import { Upload } from 'lucide-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import type { Fault } from '../../schemas/faults.ts';
import type { FileSummary, FileView } from '../../schemas/files.ts';
import { useAction, useGet } from '../api/queries.ts';
import { faultsOf, type Listing, request, withQuery } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { count, showInstant } from '../format.ts';
import { Pager, useFilters } from '../ui/filters.tsx';
import { Badge, Card, Page } from '../ui/page.tsx';
import { Empty, FaultList, Loaded } from '../ui/states.tsx';
import { Table } from '../ui/table.tsx';
import { toast } from '../ui/toast.tsx';

const MOST_FAULTS_SHOWN = 200;

export function UploadPage(): ReactNode {
  const filters = useFilters();
  const { file: shown, after } = filters.values;
  const { rights } = useViewer();
  const recent = useGet<Listing<FileSummary>>(withQuery('/v1/files', { limit: 15, after }), ({ items }) =>
    items.some(({ status }) => status === 'processing'),
  );
  return (
    <Page
      title="Files"
      lead="Switch files, service requests, aseXML messages, exchange files, allocation submissions, or a ZIP of delivery reports."
    >
      {rights.some((right) => right !== 'supervisor') && (
        <DropZone onSent={(ids) => filters.set({ file: ids.join() })} />
      )}
      {shown?.split(',').map((id) => (
        <Outcome key={id} id={id} />
      ))}
      <Card title="Files sent" flush>
        <Loaded query={recent}>
          {({ items, next }) => (
            <>
              <Table
                rows={items}
                keyOf={({ id }) => id}
                empty="No file has been sent yet."
                isCurrent={({ id }) => id === shown}
                columns={[
                  {
                    title: 'File',
                    cell: ({ id, name }) => <Link href={filters.with({ file: id, after })}>{name}</Link>,
                  },
                  { title: 'Type', kind: 'code', cell: ({ type }) => type },
                  { title: 'From', kind: 'code', cell: ({ sender }) => sender },
                  { title: 'Received', kind: 'code', cell: ({ receivedAt }) => showInstant(receivedAt) },
                  {
                    title: 'Outcome',
                    cell: ({ status, faulty }) =>
                      status === 'processing' ? (
                        <Badge tone="info">Processing</Badge>
                      ) : faulty ? (
                        <Badge tone="bad">Has faults</Badge>
                      ) : (
                        <Badge tone="good">Accepted</Badge>
                      ),
                  },
                ]}
              />
              <Pager next={next} />
            </>
          )}
        </Loaded>
      </Card>
    </Page>
  );
}

function DropZone({ onSent }: { onSent(ids: string[]): void }): ReactNode {
  const [over, setOver] = useState(false);
  const upload = useAction(async (files: File[]) => {
    const ids: string[] = [];
    // One at a time, so that they are received in the order chosen.
    for (const file of files) {
      const { id, repeated } = await request<{ id: string; repeated: boolean }>(
        'POST',
        withQuery('/v1/files', { name: file.name }),
        file,
      );
      if (repeated)
        toast(
          `${file.name} was sent before, and this is its first outcome. Rename it to send it afresh.`,
          'warn',
        );
      ids.push(id);
      onSent([...new Set(ids)]);
    }
  });

  function dragged(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') upload.mutate([...event.dataTransfer.files]);
  }

  return (
    <>
      <label className="drop" data-over={over} onDragOver={dragged} onDragLeave={dragged} onDrop={dragged}>
        <Upload />
        <strong>{upload.isPending ? 'Sending…' : 'Drop files here, or choose them'}</strong>
        <input
          className="unseen"
          type="file"
          multiple
          onChange={({ target }) => {
            upload.mutate([...(target.files ?? [])]);
            target.value = '';
          }}
        />
      </label>
      <FaultList faults={faultsOf(upload.error)} />
    </>
  );
}

function Outcome({ id }: { id: string }): ReactNode {
  const query = useGet<FileView>(
    `/v1/files/${encodeURIComponent(id)}`,
    ({ status }) => status === 'processing',
  );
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
    <>
      <Table
        rows={faults.slice(0, MOST_FAULTS_SHOWN)}
        keyOf={(_, index) => String(index)}
        empty=""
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
      {faults.length > MOST_FAULTS_SHOWN && (
        <Empty>
          The first {MOST_FAULTS_SHOWN} are shown. The acknowledgement in your mailbox has the rest.
        </Empty>
      )}
    </>
  );
}
