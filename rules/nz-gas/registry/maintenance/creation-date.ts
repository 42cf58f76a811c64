import { type Fault, fault } from '../../../../schemas/core/faults.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import { enter, eventDated } from '../history.ts';
import { isSystemStatus, latestStatus } from '../readiness.ts';
import { createdOn } from '../state.ts';
import { asOwner, referenceFaults } from './authority.ts';
import { type MaintenanceRuling, type MaintenanceStep, ruling } from './step.ts';

/** DM-010: the events of the creation date are replaced by the same events, dated earlier. */
export function moveCreationDate(step: MaintenanceStep<'creation-date'>): MaintenanceRuling {
  const { history, stamp, body } = step;
  const created = createdOn(history) ?? body.creationDate;
  const moves = (['network', 'pricing', 'address', 'status'] as const)
    .flatMap((type) => eventDated(history, type, created) ?? [])
    .map((old) => ({ old, moved: { ...old, eventDate: body.creationDate } }));

  function faults(): Fault[] {
    const denied = asOwner(step, 'distributor')({ type: 'network', eventDate: created });
    if (denied.length > 0) return denied;
    const status = latestStatus(history);
    if (!isSystemStatus(status)) return [fault(REGISTRY_FAULTS.commissioned, null, `it is ${status}`)];
    if (body.creationDate >= created) return [fault(REGISTRY_FAULTS.notEarlier, null, `it is ${created}`)];
    return moves.flatMap(({ moved }) => referenceFaults(step, moved));
  }

  return ruling(
    step,
    faults().map((found) => ({ ...found, field: 'creationDate' })),
    () => moves.reduce((events, { old, moved }) => enter(events, moved, stamp, old), history),
  );
}
