import { type Fault, fault } from '../../../../schemas/core/faults.ts';
import type { IsoDate } from '../../../../schemas/core/time.ts';
import type { IcpEvent } from '../../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import { activeEvents } from '../history.ts';
import { isRealMeter, type Meter } from './meter-values.ts';
import type { MaintenanceStep } from './step.ts';

/** MM-010 step 4. A serial number is its owner's, so another meter owner may use the same one. */
export function meterInUseFaults(
  step: MaintenanceStep<'metering'>,
  { meterIdentifier, eventDate }: Meter,
): Fault[] {
  if (!isRealMeter(meterIdentifier)) return [];
  const startsInTimeFor = (date: IsoDate, history: IcpEvent[], from: IsoDate): boolean => {
    const next = activeEvents(history, 'metering').find((event) => event.eventDate > from);
    return !next || date < next.eventDate;
  };
  for (const [icp, history] of step.icpsWithMeter(meterIdentifier)) {
    const clash = activeEvents(history, 'metering').find(
      (other) =>
        icp !== step.body.icp &&
        other.owner === step.sender &&
        other.values.meterIdentifier === meterIdentifier &&
        startsInTimeFor(eventDate, history, other.eventDate) &&
        startsInTimeFor(other.eventDate, step.history, eventDate),
    );
    if (clash)
      return [
        fault(REGISTRY_FAULTS.meterInUse, 'metering.meterIdentifier', `${icp}, from ${clash.eventDate}`),
      ];
  }
  return [];
}
