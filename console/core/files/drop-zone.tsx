import { Upload } from 'lucide-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import { useAction } from '../api/queries.ts';
import { faultsOf, request } from '../api/request.ts';
import { useFilters } from '../ui/filters.tsx';
import { FaultList } from '../ui/states.tsx';
import { toast } from '../ui/toast.tsx';

/** Sends files, and puts their ids in the address for `Outcomes` to show. */
export function DropZone({ pathOf }: { pathOf(name: string): string }): ReactNode {
  const filters = useFilters();
  const [over, setOver] = useState(false);
  const upload = useAction(async (files: File[]) => {
    const ids: string[] = [];
    // One at a time, so that they are received in the order chosen.
    for (const file of files) {
      const { id, repeated } = await request<{ id: string; repeated: boolean }>(
        'POST',
        pathOf(file.name),
        file,
      );
      if (repeated)
        toast(
          `${file.name} was sent before and holds nothing new, so this is its earlier outcome. Rename it to send it afresh.`,
          'warn',
        );
      ids.push(id);
      filters.set({ file: [...new Set(ids)].join() });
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
