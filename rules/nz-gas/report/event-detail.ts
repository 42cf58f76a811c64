import type { Caller } from '../../../schemas/core/participants.ts';
import type { Values } from '../../../schemas/nz-gas/registry/events.ts';
import type { EventDetailCriteria } from '../../../schemas/nz-gas/report/criteria.ts';
import { EVENT_STATES } from '../../../schemas/nz-gas/report/event-detail.ts';
import type { Batches, Detail } from '../../../schemas/nz-gas/report/records.ts';
import { oversees } from '../../core/reference/participants.ts';
import { auditNumber } from '../registry/audit-number.ts';
import { meterFlags } from '../registry/state.ts';
import type { Run } from './run.ts';

/** PR-030. Ownership does not limit a list of ICPs or meters (requirement 3). */
export async function* eventDetail(criteria: EventDetailCriteria, { caller, records }: Run): Batches<object> {
  const unlimited = criteria.icp || criteria.meterIdentifier || oversees(caller);
  for await (const batch of records.details(criteria, unlimited ? undefined : caller.code))
    yield batch.map((detail) => detailRow(detail, caller));
}

function detailRow(detail: Detail, caller: Caller): object {
  const { values, number, state, replacedBy, ...fixed } = detail;
  const type = fixed.eventType === 'Switch' ? 'Retailer' : fixed.eventType;
  const audit = {
    auditNumber: auditNumber(type, number),
    state: EVENT_STATES[state],
    replacedBy: replacedBy && auditNumber(type, replacedBy),
  };
  return Object.assign(fixed, values, audit, amendments(detail, caller));
}

/** Where a row says more, or less, than was stored. */
function amendments(detail: Detail, caller: Caller): object {
  const { eventType, values, createdBy: retailer, oldRetailer, newRetailer } = detail;
  switch (eventType) {
    case 'Metering':
      return meterFlags(values as Values<'metering'>);
    case 'GNT': {
      // Anyone may list an ICP, but its consumer's name is not for them.
      const party = oversees(caller) || caller.code === oldRetailer || caller.code === newRetailer;
      return { retailer, consumerName: party ? values.consumerName : undefined };
    }
    case 'GTN':
      return { retailer, numberOfMeters: (values.meters as unknown[]).length };
    case 'GAC':
      return { retailer, responseCode: values.responseCode === 'A' ? 'A' : 'D' };
    case 'GAN':
    case 'GNW':
    case 'GAW':
    case 'GNC':
      return { retailer };
    default:
      return {};
  }
}
