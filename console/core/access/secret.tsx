import type { ReactNode } from 'react';
import { Notice } from '../ui/page.tsx';

/** A secret that is shown this once. */
export function Secret({
  title,
  value,
  onDone,
}: {
  title: string;
  value: string;
  onDone(): void;
}): ReactNode {
  return (
    <div className="card-body">
      <Notice
        tone="info"
        title={title}
        actions={
          <button type="button" className="small" onClick={onDone}>
            Done
          </button>
        }
      >
        <code className="secret">{value}</code> It is not shown again.
      </Notice>
    </div>
  );
}
