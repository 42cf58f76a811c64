import { readMeterDataJson } from '../../../rules/au-gas/registry/meter-data.ts';
import { AU_METER_DATA } from '../../../schemas/au-gas/registry/site.ts';
import type { Receipt } from '../../../schemas/core/messages.ts';
import { receiveMessage } from '../../core/inbox/receive.ts';
import type { Session } from '../../core/session.ts';
import { deliveryOf, type JsonMessage } from '../asexml/json.ts';

export async function sendMeterData(session: Session, message: JsonMessage): Promise<Receipt> {
  const arrival = readMeterDataJson(message.body, deliveryOf(session, message, 'MDMT'));
  return receiveMessage(session, AU_METER_DATA, arrival, message.idempotencyKey);
}
