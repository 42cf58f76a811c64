import { type Fault, fault, inField, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { OwnerRole } from '../../../schemas/nz-gas/notification/preferences.ts';
import { CONNECTION_STATUSES, RETAILED_STATUSES } from '../../../schemas/nz-gas/registry/codes.ts';
import type { NewEvent, Placeholder } from '../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { holdsOn } from '../../core/time/dates.ts';
import { codeFaults } from '../static/event-codes.ts';
import { addressFaults, meterLocationFaults, profileFaults, roleFaults } from './reference-checks.ts';

/** What is wrong with one event, taken alone, against the reference data on its date. */
export function eventFaults(event: NewEvent, refData: ReferenceData): Fault[] {
  const ofValues = inField('values', [...valueFaults(event, refData), ...codeFaults(event, refData)]);
  return [...roleFaults(refData, event.eventDate, responsibleRole(event), event.owner, 'owner'), ...ofValues];
}

/** Section 3.6 */
export function responsibleRole({ type, values }: NewEvent | Placeholder): OwnerRole {
  if (type === 'status') return RETAILED_STATUSES.includes(values.status) ? 'retailer' : 'distributor';
  if (type === 'retailer') return 'retailer';
  return type === 'metering' ? 'meterOwner' : 'distributor';
}

function valueFaults({ type, values, eventDate: on }: NewEvent, refData: ReferenceData): Fault[] {
  switch (type) {
    case 'network': {
      const { distributor, gasGate } = values;
      const known = refData.gasGates.some(
        (gate) => gate.code === gasGate && gate.network === distributor && holdsOn(gate, on),
      );
      const detail = `${distributor} has no gas gate ${quote(gasGate)} on ${on}`;
      return [
        ...roleFaults(refData, on, 'distributor', distributor, 'distributor'),
        ...(known || !gasGate ? [] : [fault(GENERAL_FAULTS.unknownReference, 'gasGate', detail)]),
      ];
    }
    case 'pricing':
      return [];
    case 'address':
      return addressFaults(values);
    case 'status': {
      const allowed = CONNECTION_STATUSES[values.status];
      if (allowed.includes(values.connectionStatus)) return [];
      const detail = `${values.status} takes ${allowed.join(', ')}`;
      return [fault(REGISTRY_FAULTS.connectionStatus, 'connectionStatus', detail)];
    }
    case 'retailer':
      return [
        ...roleFaults(refData, on, 'retailer', values.retailer, 'retailer'),
        ...roleFaults(refData, on, 'meterOwner', values.meterOwner, 'meterOwner'),
        ...profileFaults(refData, on, values.retailer, values.profileCode),
      ];
    case 'metering':
      return values.meterLocationCode ? meterLocationFaults(refData, on, values.meterLocationCode) : [];
  }
}
