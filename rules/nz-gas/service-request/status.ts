import {
  OUTCOMES,
  type RequestStage,
  type ServiceRequest,
} from '../../../schemas/core/service-request/request.ts';
import { NO_ACCESS, UNDONE_IN_WORDS } from '../../../schemas/nz-gas/service-request/closure-codes.ts';
import { JOB_STATUSES } from '../../../schemas/nz-gas/service-request/codes.ts';
import type { Eiep6Update } from '../../../schemas/nz-gas/service-request/messages.ts';

/** The stage that an update reports. EIEP6 publishes no table of them. */
export function stageOf(update: Eiep6Update, { stage }: ServiceRequest): RequestStage {
  switch (update.status) {
    case 'RC':
      return 'sent';
    case 'AC':
      return 'accepted';
    // Dispatch is no start on site, but a second crew may be dispatched after one.
    case 'DS':
      return stage === 'underWay' ? stage : 'accepted';
    case 'OS':
    case 'SP':
    case 'SW':
    case 'RS':
      return 'underWay';
    case 'RJ':
      return 'rejected';
    case 'CN':
      return 'cancelled';
    case 'CM':
      if (update.closureCode === NO_ACCESS) return 'noAccess';
      return UNDONE_IN_WORDS.get(update.whatFaulted?.toLowerCase() ?? '') ?? 'completed';
  }
}

/** The status with its codes, such as `CM HV D L L`. The closure's text stays between the parties. */
export function codesOf(update: Eiep6Update): string {
  const { status, closureCode, closureVoltage, closureChargeTo, closureAsset, closureReason } = update;
  return [status, closureCode, closureVoltage, closureChargeTo, closureAsset, closureReason]
    .filter(Boolean)
    .join(' ');
}

export function summaryOf(update: Eiep6Update, stage: RequestStage): string {
  const words = stage === 'noAccess' || stage === 'notDone' ? OUTCOMES[stage] : JOB_STATUSES[update.status];
  return `${words} (${codesOf(update)})`;
}
