import { TRANSFER_EVENTS } from '../../../schemas/au-gas/sawa-transfer/faults.ts';
import {
  CHANGE_ALERT,
  CHANGE_REQUEST,
  CHANGE_WITHDRAWAL,
  OBJECTION_REQUEST,
  OBJECTION_WITHDRAWAL,
} from '../../../schemas/au-gas/sawa-transfer/messages.ts';
import { SAWA_TRANSFER } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { Inbound } from '../asexml/arrival.ts';

function cats(
  title: string,
  transaction: NonNullable<Inbound['transaction']> & Pick<Inbound, 'schema'>,
): Inbound {
  return { type: transaction.element, title, kind: SAWA_TRANSFER, schema: transaction.schema, transaction };
}

/** By the last step of each one's route. */
export const TRANSFER_MESSAGES = {
  requests: {
    ...cats('Request a transfer or an error correction (TFR-REQ, ECNET)', CHANGE_REQUEST),
    events: { proposedDate: TRANSFER_EVENTS.badDate },
  },
  withdrawals: cats('Withdraw a request (TFR-WREQ, ECNET-WDR)', CHANGE_WITHDRAWAL),
  objections: cats('Object to a request (TFR-OBJ, ECNET-OBJ)', OBJECTION_REQUEST),
  'objection-withdrawals': cats('Withdraw an objection (TFR-WOBJ, ECNET-WOB)', OBJECTION_WITHDRAWAL),
  alerts: cats('Alert the incoming user (TFR-ALERT-CU)', CHANGE_ALERT),
} satisfies Record<string, Inbound>;
