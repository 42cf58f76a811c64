import { exchangeArrival } from '../../../rules/au-gas/exchange/arrival.ts';
import { readExchangeJson } from '../../../rules/au-gas/exchange/read-json.ts';
import { withTextWarnings, XML_TEXT } from '../../../rules/core/inbox/changed-text.ts';
import type { Exchange } from '../../../schemas/au-gas/exchange/exchange.ts';
import { AU_EXCHANGE } from '../../../schemas/au-gas/exchange/kind.ts';
import type { Receipt } from '../../../schemas/core/messages.ts';
import { receiveMessage } from '../../core/inbox/receive.ts';
import type { Session } from '../../core/session.ts';
import { deliveryOf, type JsonMessage } from '../asexml/json.ts';

/** Sends an exchange as JSON. Its recipient gets it as aseXML or CSV, like any other. */
export async function sendExchange(
  session: Session,
  exchange: Exchange,
  message: JsonMessage,
): Promise<Receipt> {
  const { region, idempotencyKey } = message;
  const form = exchange.forms[region];
  const group = form && form.as !== 'file' ? form.transaction.group : undefined;
  const body = readExchangeJson(exchange, message.body, { refData: session.store.refData, region });
  const arrival = exchangeArrival(exchange.type, deliveryOf(session, message, group), body);
  return receiveMessage(session, AU_EXCHANGE, withTextWarnings(arrival, XML_TEXT), idempotencyKey);
}
