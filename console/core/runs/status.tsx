import type { ReactNode } from 'react';
import type { RunView } from '../../../schemas/core/runs/api.ts';
import { inWords } from '../format.ts';
import { Badge, type Tone } from '../ui/page.tsx';

const TONES = { held: 'warn', published: 'good', failed: 'bad', cancelled: 'plain' } satisfies Record<
  string,
  Tone
>;

export function RunStatus({
  run: { status, progress },
}: {
  run: Pick<RunView, 'status' | 'progress'>;
}): ReactNode {
  if (status !== 'running') return <Badge tone={TONES[status]}>{inWords(status)}</Badge>;
  const { step, done, total } = progress;
  return (
    <span className="row tight" role="status">
      <Badge tone="info">{inWords(step)}</Badge>
      <progress aria-label="Progress" {...(total > 0 && { max: total, value: done })} />
      {total > 0 && step !== 'publishing' && `${done} of ${total}${step === 'reporting' ? ' reports' : ''}`}
    </span>
  );
}
