import { fault, refuse } from '../../../../schemas/core/faults.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import type {
  MaintenanceMessage,
  MaintenanceType,
  Named,
} from '../../../../schemas/nz-gas/registry/maintenance.ts';
import type { IcpRecord } from '../../../../schemas/nz-gas/switch/switch.ts';
import { nzTime } from '../../time.ts';
import { stampOf } from '../history.ts';
import { moveCreationDate } from './creation-date.ts';
import { createIcp, maintainAsDistributor, reverseAsDistributor } from './distributor.ts';
import { maintainMetering, reverseMetering } from './metering.ts';
import { maintainAsRetailer, reverseAsRetailer } from './retailer.ts';
import type { MaintenanceRuling, MaintenanceStep, Surroundings } from './step.ts';
import { transferIcp } from './transfer.ts';

const RULES: { [T in MaintenanceType]: (step: MaintenanceStep<T>) => MaintenanceRuling } = {
  creation: createIcp,
  distributor: maintainAsDistributor,
  'creation-date': moveCreationDate,
  'distributor-reversal': reverseAsDistributor,
  retailer: maintainAsRetailer,
  'retailer-reversal': reverseAsRetailer,
  metering: maintainMetering,
  'metering-reversal': reverseMetering,
  'distributor-transfer': transferIcp,
};

/** Rules on one maintenance message as of its receipt time. */
export function decideMaintenance<T extends MaintenanceType>(
  message: MaintenanceMessage<T>,
  record: IcpRecord,
  surroundings: Surroundings,
): MaintenanceRuling {
  const { type, body, receivedAt } = message;
  const { network, address } = body as Named;
  const creates = type === 'creation' || (type === 'distributor' && network && address);
  if (record.history.length === 0 && !creates)
    return refuse(fault(REGISTRY_FAULTS.unknownIcp, 'icp', body.icp));
  const receivedOn = nzTime(receivedAt).date;
  const stamp = { ...stampOf(message, body.user), messageId: message.id };
  return RULES[type]({ ...message, ...record, ...surroundings, receivedOn, stamp });
}
