import type { ReactNode } from 'react';
import type { RolrView } from '../../../schemas/au-gas/rolr/api.ts';
import { showNumber } from '../../core/format.ts';

export const showCount = (count: number | null): string => showNumber(String(count ?? ''));

/** Whether to poll the event quickly. It may wait days for its gas day, with nothing changing. */
export const isWorking = ({ stage }: RolrView): boolean =>
  ['settling', 'moving', 'movingRest', 'issuing'].includes(stage);

export function Progress({ of: { moved, held, stage } }: { of: RolrView }): ReactNode {
  return (
    <span className="row tight">
      {stage !== 'completed' && <progress aria-label="MIRNs moved" max={Math.max(held, 1)} value={moved} />}
      {showCount(moved)} of {showCount(held)} moved
    </span>
  );
}
