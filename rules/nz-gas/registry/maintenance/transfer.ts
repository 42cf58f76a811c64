import { type Fault, fault, refuse } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import type { NewEvent } from '../../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import { PARAMETERS } from '../../../../schemas/nz-gas/registry/parameters.ts';
import { accept } from '../../../core/decision.ts';
import { handOver } from '../handover.ts';
import { valuesOn } from '../history.ts';
import { decommissionedOn } from '../readiness.ts';
import { referenceFaults } from './authority.ts';
import { withConsequences } from './distributor.ts';
import { enterAll, type MaintenanceRuling, type MaintenanceStep, ruling } from './step.ts';

type Transfer = MaintenanceStep<'distributor-transfer'>;

const UNCHANGED = ['icpType', 'networkPressure', 'altitude', 'loadSheddingCategory'] as const;
const KEPT_IF_HELD = ['maximumHourlyQuantity', 'networkPriceCategory', 'lossFactorCode'] as const;

/** DS-010: the new distributor's network and pricing events go in, and an address of the same day becomes its own. */
export function transferIcp(step: Transfer): MaintenanceRuling {
  const events = eventsOf(step);
  const unfit = [...dateFaults(step), ...standingFaults(step)];
  const faults =
    unfit.length > 0
      ? unfit
      : [...valueFaults(step), ...events.flatMap((event) => referenceFaults(step, event))];
  const ruled = ruling(step, faults, () => {
    const moved = handOver(step.history, enterAll(step, events), step.body.effectiveDate, step.stamp);
    return withConsequences(step, events, moved);
  });
  if (ruled.ok) return step.body.validateOnly ? accept([]) : ruled;
  const renamed = ruled.faults.map((found) => ({ ...found, field: fieldOf(found) }));
  return refuse(...new Map(renamed.map((found) => [`${found.code} ${found.field}`, found])).values());
}

/** A transfer has no sections, and what is wrong with an event's owner is wrong with the new distributor. */
function fieldOf({ field }: Fault): string | null {
  return field?.replace(/^\w+\./, '').replace(/^(eventDate|distributor)$/, 'newDistributor') ?? null;
}

function eventsOf({ body }: Transfer): NewEvent[] {
  const { effectiveDate: eventDate, userReference, newDistributor: distributor } = body;
  const given: Record<string, unknown> = { ...body, distributor };
  return (['network', 'pricing'] as const).map((type) => {
    const values = Object.fromEntries(Object.keys(PARAMETERS[type]).map((key) => [key, given[key]]));
    return { type, eventDate, owner: distributor, userReference, values } as NewEvent;
  });
}

/** DS-010 bars the past and 3.7 rule 6 the future, so only a validation may look ahead. */
function dateFaults({ body: { effectiveDate, validateOnly }, receivedOn }: Transfer): Fault[] {
  if (effectiveDate < receivedOn)
    return [fault(REGISTRY_FAULTS.transferDate, 'effectiveDate', effectiveDate)];
  const early = effectiveDate > receivedOn && !validateOnly;
  return early ? [fault(REGISTRY_FAULTS.futureDate, 'effectiveDate', effectiveDate)] : [];
}

function standingFaults({ history, body }: Transfer): Fault[] {
  const present = valuesOn(history, 'network', body.effectiveDate)?.distributor;
  const later = history.some(
    ({ type, state, eventDate }) =>
      state === 'active' && (type === 'network' || type === 'pricing') && eventDate > body.effectiveDate,
  );
  const faults = later ? [fault(REGISTRY_FAULTS.eventsAfterTransfer, 'effectiveDate')] : [];
  if (decommissionedOn(history)) faults.push(fault(REGISTRY_FAULTS.decommissioned, 'icp'));
  if (present !== body.oldDistributor || present === body.newDistributor) {
    const field = present === body.oldDistributor ? 'newDistributor' : 'oldDistributor';
    faults.push(fault(REGISTRY_FAULTS.notOldDistributor, field, `it is ${present ?? 'nobody'}’s`));
  }
  return faults;
}

function valueFaults({ history, body }: Transfer): Fault[] {
  const network = valuesOn(history, 'network', body.effectiveDate);
  const pricing = valuesOn(history, 'pricing', body.effectiveDate);
  return [
    ...UNCHANGED.filter((key) => body[key] !== network?.[key]).map((key) =>
      fault(REGISTRY_FAULTS.transferMismatch, key, `it holds ${network?.[key] ?? 'none'}`),
    ),
    ...KEPT_IF_HELD.filter((key) => pricing?.[key] && !body[key]).map((key) =>
      fault(GENERAL_FAULTS.missing, key),
    ),
  ];
}
