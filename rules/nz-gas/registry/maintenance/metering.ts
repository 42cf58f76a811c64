import { fault } from '../../../../schemas/core/faults.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import { upliftedOn } from '../history.ts';
import { meteringBeforeUplift, withoutSpentPlaceholders, withPlaceholders } from '../placeholder.ts';
import { isSystemStatus, latestStatus } from '../readiness.ts';
import { type Authority, asOwner, dateField, entryFaults, reversalOf } from './authority.ts';
import { meterInUseFaults } from './meter-in-use.ts';
import { meterAsStored, meterFaults } from './meter-values.ts';
import {
  enterAll,
  type MaintenanceRuling,
  type MaintenanceStep,
  offered,
  reverseAll,
  ruling,
} from './step.ts';

/** MU-010 before the uplift, and MM-010 and MM-020 after it. */
export function maintainMetering(step: MaintenanceStep<'metering'>): MaintenanceRuling {
  const { history, sender, stamp, body } = step;
  const meter = body.metering && meterAsStored(body.metering, history);
  const events = offered('metering', sender, meter);
  const authority = upliftedOn(history) ? asOwner(step, 'meterOwner') : bySelfAppointment(step);
  const faults = events.flatMap((event) => entryFaults(step, event, authority));
  if (body.metering) faults.push(...meterFaults(body.metering, step.refData));
  if (meter && faults.length === 0) faults.push(...meterInUseFaults(step, meter));
  return ruling(step, faults, () => withPlaceholders(enterAll(step, events), stamp));
}

/** MM-030. Before the uplift, a meter owner that reverses all its events is responsible no more. */
export function reverseMetering(step: MaintenanceStep<'metering-reversal'>): MaintenanceRuling {
  const { history, stamp } = step;
  const { events, faults } = reversalOf(step, upliftedOn(history) ? asOwner(step, 'meterOwner') : () => []);
  return ruling(step, faults, () => withoutSpentPlaceholders(reverseAll(step, events), stamp));
}

function bySelfAppointment({ history, sender }: MaintenanceStep): Authority {
  const status = latestStatus(history);
  const rival = meteringBeforeUplift(history).find(({ owner }) => owner !== sender);
  return (event) => {
    if (!isSystemStatus(status))
      return [fault(REGISTRY_FAULTS.commissioned, dateField(event), `it is ${status}`)];
    return rival ? [fault(REGISTRY_FAULTS.otherMeterOwner, dateField(event), rival.owner)] : [];
  };
}
