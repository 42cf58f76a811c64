import { type Fault, fault, refuse } from '../../../schemas/core/faults.ts';
import { RETAILED_STATUSES } from '../../../schemas/nz-gas/registry/codes.ts';
import { SWITCH_TYPES } from '../../../schemas/nz-gas/switch/codes.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import { FIRST_RESPONSE, type Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { type NewDeadline, withDeadlines } from '../../core/cases/deadlines.ts';
import { monthOf } from '../../core/time/dates.ts';
import { valuesOn } from '../registry/history.ts';
import { addressFaults, profileFaults } from '../registry/reference-checks.ts';
import { limitsOn, misdated, owe } from './deadlines.ts';
import { acceptChange, type SwitchRuling, type SwitchStep, tooEarlyFaults, underWayFaults } from './step.ts';

/** RS-010: the new retailer gives notice of a switch. */
export function decideGnt(step: SwitchStep<'GNT'>): SwitchRuling {
  const { body, sender, receivedOn, history } = step;
  const status = valuesOn(history, 'status', receivedOn)?.status;
  const oldRetailer = valuesOn(history, 'retailer', receivedOn)?.retailer;
  const faults = [...underWayFaults(step), ...contentFaults(step)];
  if (!oldRetailer || !status || !RETAILED_STATUSES.includes(status)) {
    return refuse(fault(SWITCH_FAULTS.notSwitchable, 'icp', `it is ${status}`), ...faults);
  }
  if (oldRetailer === sender) return refuse(fault(SWITCH_FAULTS.alreadyRetailer, 'icp'), ...faults);
  if (faults.length > 0) return refuse(...faults);

  const opened: Switch = {
    caseId: `SW-${step.id}`,
    icp: body.icp,
    switchType: body.switchType,
    oldRetailer,
    newRetailer: sender,
    allocationGroup: body.allocationGroup,
    profileCode: body.profileCode,
    noticeOn: receivedOn,
    requestedSwitchDate: body.requestedSwitchDate ?? null,
    expectedSwitchDate: null,
    switchDate: null,
    meters: [],
    progress: 'requested',
    withdrawalBy: null,
    withdrawalAt: null,
    withdrawalRejected: false,
    renegotiating: false,
    deadlines: withDeadlines([], ...firstResponse(step, oldRetailer), ...backdating(step)),
  };
  const summary = `${SWITCH_TYPES[body.switchType]} switch from ${oldRetailer} to ${sender} requested`;
  return acceptChange(step, { switch: opened, forwardTo: [oldRetailer], summary });
}

function contentFaults(step: SwitchStep<'GNT'>): Fault[] {
  const { body } = step;
  const faults = profileFaults(step.refData, step.receivedOn, step.sender, body.profileCode);
  if (body.switchType === 'SM') faults.push(...addressFaults(body));
  if (body.requestedSwitchDate) {
    faults.push(...tooEarlyFaults(step, body.requestedSwitchDate, 'requestedSwitchDate'));
  } else if (body.switchType === 'SM') {
    faults.push(fault(SWITCH_FAULTS.moveNeedsDate, 'requestedSwitchDate'));
  }
  return faults;
}

function firstResponse(step: SwitchStep<'GNT'>, owedBy: string): NewDeadline[] {
  const { refData, receivedOn: from } = step;
  const { firstResponse: businessDays, firstResponseThreshold: threshold } = limitsOn(refData, from);
  return FIRST_RESPONSE.map((type) => owe(step, { type, owedBy, from, businessDays, threshold }));
}

/** NTD: only a move may be backdated. */
function backdating(step: SwitchStep<'GNT'>): NewDeadline[] {
  const { switchType, requestedSwitchDate } = step.body;
  if (switchType !== 'S' || !requestedSwitchDate) return [];
  const excepted =
    limitsOn(step.refData, step.receivedOn).backdatingWithinMonthExcepted &&
    monthOf(requestedSwitchDate) === monthOf(step.receivedOn);
  return misdated(step, 'NTD', requestedSwitchDate, step.receivedOn, excepted);
}
