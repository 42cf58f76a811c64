import {
  AU_REGISTRY,
  LAST_CALL,
  METER_DATA,
  type StatusChangeStage,
} from '../../../schemas/au-gas/registry/site.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';
import { followSite } from './follow-site.ts';

/** Takes a network operator's notices about a MIRN, and carries each change of its status. */
export function auRegistry(mirn: string, carried?: Standing<StatusChangeStage>): Promise<void> {
  return followSite<StatusChangeStage, typeof METER_DATA | typeof LAST_CALL>(
    { kind: AU_REGISTRY, mirn, carried },
    async (current, waitOut) => {
      // WA cl 115, 123 and 131: the confirmation is here and its meter data is not. After the first
      // period the network operator is warned, and after the second the confirmation is cancelled.
      while (current.stage === 'awaitingRead') await waitOut(METER_DATA, LAST_CALL);
    },
  );
}
