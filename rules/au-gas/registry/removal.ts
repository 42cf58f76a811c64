import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { laterOf } from '../../core/time/dates.ts';
import { standingOn } from './history.ts';

/** WA cl 133(2): a removal dated before a later change of status would let that change bring the MIRN back. */
export function earliestRemoval({ history, commissionedOn }: Site): IsoDate {
  return history
    .filter(({ reason }) => reason === 'DCR005')
    .reduce((day, { effectiveOn }) => laterOf(day, effectiveOn), commissionedOn);
}

/** WA cl 127(2)(e)(ii): with no meter left to read, the read taken as it came out serves for the removal. */
export function hadLastRead(site: Site, removedOn: IsoDate): boolean {
  const last = site.reads.at(-1);
  return (
    site.details.meterStatus === 'No meter' &&
    standingOn(site, removedOn).status === 'Decommissioned' &&
    last !== undefined &&
    last.type !== 'E' &&
    last.to <= removedOn
  );
}
