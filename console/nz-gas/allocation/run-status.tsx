import type { ReactNode } from 'react';
import type { RunView } from '../../../schemas/nz-gas/allocation/api.ts';
import { inWords } from '../../core/format.ts';
import { Badge, type Tone } from '../../core/ui/page.tsx';

const TONES = { held: 'warn', published: 'good', failed: 'bad', cancelled: 'plain' } satisfies Record<
  string,
  Tone
>;

export function RunStatus({ run: { status, progress } }: { run: RunView }): ReactNode {
  if (status !== 'running') return <Badge tone={TONES[status]}>{inWords(status)}</Badge>;
  const { step, done, total } = progress;
  return (
    <span className="row tight" role="status">
      <Badge tone="info">{inWords(step)}</Badge>
      <progress aria-label="Progress" {...(total > 0 && { max: total, value: done })} />
      {total > 0 &&
        step !== 'publishing' &&
        `${done} of ${total} ${step === 'calculating' ? 'gates' : 'reports'}`}
    </span>
  );
}
