import type { z } from 'zod';
import { COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import { TRANSFER_EVENTS as EVENTS } from '../../../schemas/au-gas/sawa-transfer/faults.ts';
import { CHANGE_ALERT } from '../../../schemas/au-gas/sawa-transfer/messages.ts';
import { CORRECTION, type Transfer } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import { fault, refuse, when } from '../../../schemas/core/faults.ts';
import { accept } from '../../core/decision.ts';
import { noticeOf } from '../asexml/mail.ts';
import { gboIdOf, participantOf } from '../registry/participants.ts';
import { type SiteRuling, type SiteStep, suspensionFaults } from '../registry/step.ts';
import { isOpen } from './step.ts';

/** ICD 3.2.7.3: the current user's word is passed on, under its name, and changes nothing. */
export function decideAlert(
  transfer: Transfer,
  step: SiteStep<z.infer<typeof CHANGE_ALERT.schema>>,
): SiteRuling {
  const { sender, body } = step;
  if (sender !== transfer.current) return refuse(fault(EVENTS.notParty, 'requestId'));
  const namesAnother = participantOf(step, body.participant) !== sender;
  const faults = [
    ...when(namesAnother, COMMON_EVENTS.unknownSender, 'participant', body.participant),
    ...suspensionFaults(step),
    ...when(transfer.reason === CORRECTION, EVENTS.alertOnCorrection, 'requestId'),
    ...when(!isOpen(transfer), EVENTS.notOpenToAlert, 'requestId'),
  ];
  if (faults.length > 0) return refuse(...faults);
  const { incoming: to, caseId } = transfer;
  const alert = { ...body, participant: gboIdOf(step, sender) };
  // The note has no link to the message, which is not for the network operator to read.
  return accept([
    { case: transfer, note: { type: 'alert', actor: sender, summary: 'Sent the incoming user an alert' } },
    { notice: noticeOf(step, { to, flow: 'TFR-ALERT-IU', caseId }, CHANGE_ALERT, alert) },
  ]);
}
