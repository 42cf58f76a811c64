import { type Fault, fault, refuse } from '../../../schemas/core/faults.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import type { Body, Meter } from '../../../schemas/nz-gas/switch/messages.ts';
import type { Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { withDeadlines } from '../../core/cases/deadlines.ts';
import { limitsOn, owe } from './deadlines.ts';
import { lastCompleted } from './progress.ts';
import { acceptChange, type SwitchRuling, type SwitchStep, underWayFaults } from './step.ts';

/** RC-010: the new retailer proposes another switch reading. The register does not change (rule 8). */
export function decideGnc(step: SwitchStep<'GNC'>): SwitchRuling {
  const { body, receivedOn } = step;
  const completed = lastCompleted(step.switches);
  if (!completed) return refuse(fault(SWITCH_FAULTS.noCompletedSwitch, 'icp'));
  if (step.sender !== completed.newRetailer) return refuse(fault(SWITCH_FAULTS.notNewRetailer, 'icp'));
  const faults = [...underWayFaults(step), ...differences(body, completed)];
  if (completed.renegotiating) faults.unshift(fault(SWITCH_FAULTS.renegotiationInProgress, 'icp'));
  if (faults.length > 0) return refuse(...faults);

  const businessDays = limitsOn(step.refData, receivedOn).renegotiationResponse;
  const answer = owe(step, { type: 'GAC', owedBy: completed.oldRetailer, from: receivedOn, businessDays });
  return acceptChange(step, {
    switch: { ...completed, renegotiating: true, deadlines: withDeadlines(completed.deadlines, answer) },
    forwardTo: [completed.oldRetailer],
    summary: `Reading ${body.switchReading} proposed for meter ${body.meterIdentifier}`,
    eventDate: body.switchDate,
  });
}

function differences(body: Body<'GNC'>, { switchDate, meters }: Switch): Fault[] {
  const ofDate = body.switchDate === switchDate ? [] : differs('switchDate', [switchDate]);
  return [...ofDate, ...readingFaults(body, meters)];
}

function readingFaults(body: Body<'GNC'>, meters: Meter[]): Fault[] {
  const identifiers = meters.map(({ meterIdentifier }) => meterIdentifier);
  const meter = meters[identifiers.indexOf(body.meterIdentifier)];
  if (!meter) return differs('meterIdentifier', identifiers);

  const codes = meter.registers.map(({ registerContentCode }) => registerContentCode);
  if (!codes.includes(body.registerContentCode)) return differs('registerContentCode', codes);

  const registers = meter.registers.filter((each) => each.registerContentCode === body.registerContentCode);
  const dials = Math.max(...registers.map((each) => each.registerReadingDigits));
  if (body.switchReading.length <= dials) return [];
  return [fault(SWITCH_FAULTS.readingTooLong, 'switchReading', `the register has ${dials}`)];
}

function differs(field: string, given: unknown[]): Fault[] {
  return [fault(SWITCH_FAULTS.differsFromGtn, field, `it gave ${given.join(', ') || 'none'}`)];
}
