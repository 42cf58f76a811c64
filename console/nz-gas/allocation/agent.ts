import { AGENT_ROLES } from '../../../schemas/nz-gas/allocation/codes.ts';
import { useViewer } from '../../core/api/session.ts';

/** Whether the viewer may trigger, hold, approve, retry and cancel runs. */
export function useActsAsAgent(): boolean {
  const { is, may } = useViewer();
  return is(...AGENT_ROLES) && may('allocation');
}
