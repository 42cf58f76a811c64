import { isFile } from '../../../schemas/au-gas/exchange/catalogue.ts';
import { ALL, type Exchange, type ExchangeBody } from '../../../schemas/au-gas/exchange/exchange.ts';
import { EXCHANGE_EVENTS, EXCHANGE_FAULTS } from '../../../schemas/au-gas/exchange/faults.ts';
import { AU_EXCHANGE } from '../../../schemas/au-gas/exchange/kind.ts';
import { REGIONS, type Region } from '../../../schemas/au-gas/registry/regions.ts';
import { type Checked, type Fault, fault } from '../../../schemas/core/faults.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { Delivery } from '../asexml/arrival.ts';
import { participantOf, type RegionData } from '../registry/participants.ts';

/** An exchange is decided at its sender, which keeps one sender's exchanges in the order they were sent. */
export function exchangeArrival(
  type: string,
  { sender, ...delivery }: Delivery,
  body: Checked<ExchangeBody>,
): Arrival {
  const common = { ...delivery, type, kind: AU_EXCHANGE };
  return body.ok
    ? { ...common, subject: sender, body: body.value }
    : { ...common, subject: null, faults: body.faults };
}

export function notInMarket(exchange: Exchange, region: Region): Fault {
  const kind = isFile(exchange) ? EXCHANGE_FAULTS.notInMarket : EXCHANGE_EVENTS.unsupported;
  return fault(kind, null, `${REGIONS[region].name} has no ${exchange.type}`);
}

/** Whom a GBO id or a code stands for. */
export function partyOf(regionData: RegionData, id: string): string | undefined {
  if (id === REGIONS[regionData.region].operator) return OPERATOR;
  return id === ALL ? ALL : participantOf(regionData, id);
}
