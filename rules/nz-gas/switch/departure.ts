import { CASE_FAULTS } from '../../../schemas/core/cases/faults.ts';
import { type Fault, fault } from '../../../schemas/core/faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { IcpRecord, Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { valuesOn } from '../registry/history.ts';
import { holdsRole } from '../roles.ts';
import { nzTime } from '../time.ts';
import { caseOf } from './case.ts';
import { switchUnderWay } from './progress.ts';

/** Tells a sender that the answer to its message is owed by a retailer that can no longer give one. */
export function departureWarnings(current: Switch, refData: ReferenceData, at: Date): Fault[] {
  return caseOf(current)
    .waitingOn.filter((code) => !holdsRole(refData, code, 'retailer', nzTime(at).date))
    .map((code) => fault(CASE_FAULTS.counterpartDeparted, null, code));
}

/** The switch under way at an ICP whose retailer's role has ended. It must not keep the operator from moving the ICP. */
export function switchFromDeparted(
  { history, switches }: IcpRecord,
  refData: ReferenceData,
  today: IsoDate,
): Switch | undefined {
  const holder = valuesOn(history, 'retailer', today)?.retailer;
  return holder && !holdsRole(refData, holder, 'retailer', today) ? switchUnderWay(switches) : undefined;
}
