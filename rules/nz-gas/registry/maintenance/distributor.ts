import { type Fault, fault, refuse } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import type { IcpEvent } from '../../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import { addDays } from '../../../core/time/dates.ts';
import { upliftedOn, valuesOn } from '../history.ts';
import { withNetworkPressure } from '../pressure.ts';
import { withSystemStatuses } from '../readiness.ts';
import { distributorIdFaults } from '../reference-checks.ts';
import {
  type Authority,
  asOwner,
  type Dated,
  dateField,
  entryFaults,
  reversalOf,
  startFaults,
  underWayFaults,
} from './authority.ts';
import {
  enterAll,
  type MaintenanceRuling,
  type MaintenanceStep,
  offered,
  reverseAll,
  ruling,
} from './step.ts';

type Entry = MaintenanceStep<'creation' | 'distributor'>;

/** DC-010 */
export function createIcp(step: Entry): MaintenanceRuling {
  const { icp, network, address } = step.body;
  if (step.history.length > 0) return refuse(fault(REGISTRY_FAULTS.icpExists, 'icp', icp));
  if (!network || network.eventDate !== address?.eventDate) {
    const field = network ? 'address.eventDate' : 'network.eventDate';
    return refuse(fault(REGISTRY_FAULTS.incompleteCreation, field));
  }
  const faults = distributorIdFaults(step.refData, network.eventDate, icp);
  if (faults.length > 0) return { ok: false, faults };
  return enterEvents(step, (event) =>
    event.eventDate < network.eventDate
      ? [fault(REGISTRY_FAULTS.beforeCreation, dateField(event), `it is created on ${network.eventDate}`)]
      : [],
  );
}

/** DC-020, DM-020 and DM-030. A network event and an address for an unknown ICP create it. */
export function maintainAsDistributor(step: Entry): MaintenanceRuling {
  return step.history.length === 0 ? createIcp(step) : enterEvents(step, asOwner(step, 'distributor'));
}

/** DM-040 */
export function reverseAsDistributor(step: MaintenanceStep<'distributor-reversal'>): MaintenanceRuling {
  const { events, faults } = reversalOf(step, asOwner(step, 'distributor'), (event) => {
    if (event.type === 'network') return startFaults(step, 'distributor', event);
    if (event.type !== 'status') return [];
    const previous = valuesOn(step.history, 'status', addDays(event.eventDate, -1))?.status;
    const reversible = event.values.status === 'DECR' && previous === 'INACP';
    return reversible ? [] : [fault(REGISTRY_FAULTS.statusNotReversible, dateField(event))];
  });
  return ruling(step, faults, () => withConsequences(step, events, reverseAll(step, events)));
}

/** What the registry does of itself when a distributor's events change: the status, and meters' pressures. */
export function withConsequences(
  { history, stamp }: MaintenanceStep,
  changed: Pick<Dated, 'eventDate'>[],
  after: IcpEvent[],
): IcpEvent[] {
  const uplift = upliftedOn(history);
  const beforeUplift = changed.some(({ eventDate }) => !uplift || eventDate < uplift);
  return withNetworkPressure(history, beforeUplift ? withSystemStatuses(after, stamp) : after, stamp);
}

function enterEvents(step: Entry, authority: Authority): MaintenanceRuling {
  const { body, sender } = step;
  const events = [
    ...offered('network', sender, body.network),
    ...offered('pricing', sender, body.pricing),
    ...offered('address', sender, body.address),
    ...offered('status', sender, body.status),
  ];
  const faults = [...events.flatMap((event) => entryFaults(step, event, authority)), ...contentFaults(step)];
  return ruling(step, faults, () => withConsequences(step, events, enterAll(step, events)));
}

function contentFaults(step: Entry): Fault[] {
  const { network, address, status } = step.body;
  const faults = status ? underWayFaults(step, { type: 'status', eventDate: status.eventDate }) : [];
  if (network && network.distributor !== step.sender)
    faults.push(fault(REGISTRY_FAULTS.othersCode, 'network.distributor', network.distributor));
  if (address && !address.region) faults.push(fault(GENERAL_FAULTS.missing, 'address.region'));
  return faults;
}
