import { readMeterDataJson } from '../../rules/au-registry/meter-data.ts';
import { AU_METER_DATA } from '../../schemas/au-registry/site.ts';
import type { Receipt } from '../../schemas/messages.ts';
import { deliveryOf, type JsonMessage } from '../asexml/json.ts';
import { receiveMessage } from '../inbox/receive.ts';
import type { Session } from '../session.ts';

export function sendMeterData(session: Session, message: JsonMessage): Promise<Receipt> {
  const arrival = readMeterDataJson(message.body, deliveryOf(session, message, 'MDMT'));
  return receiveMessage(session, AU_METER_DATA, arrival, message.idempotencyKey);
}
