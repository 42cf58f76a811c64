import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import { isFile } from '../../../schemas/au-gas/exchange/catalogue.ts';
import { ALL, type Direction, type Exchange, type Party } from '../../../schemas/au-gas/exchange/exchange.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/au-gas/exchange/faults.ts';
import type { Holding } from '../../../schemas/au-gas/exchange/holding.ts';
import type { Entry } from '../../../schemas/au-gas/registry/site.ts';
import { type Checked, fault, refuse } from '../../../schemas/core/faults.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { entryOn } from '../registry/history.ts';
import { holdsRole, type RegionContext } from '../registry/step.ts';

const NAMES: Record<Party, string> = {
  retailer: 'a retailer',
  distributor: 'a network operator',
  operator: 'the operator',
};

/** Which way an exchange is going, by the roles that its parties hold today. */
export function directionOf(
  exchange: Exchange,
  sender: string,
  to: string,
  context: RegionContext,
): Checked<Direction> {
  const sendable = exchange.directions.filter(([from]) => holdsRole(context, sender, from));
  const direction = sendable.find(
    ([, role]) => to === ALL || holdsRole(context, to, exchange.via ? OPERATOR : role),
  );
  if (direction) return { ok: true, value: direction };
  const ways = exchange.directions.map(
    ([from, role]) => `from ${NAMES[from]} to ${NAMES[exchange.via ? OPERATOR : role]}`,
  );
  const { wrongDirection } = EXCHANGE_FAULTS;
  const kind = isFile(exchange) ? wrongDirection : B2B_EVENTS.invalid;
  const detail = `${exchange.type} goes ${ways.join(', or ')}`;
  return refuse(fault(kind, sendable.length > 0 ? 'to' : 'from', detail, wrongDirection.remedy));
}

/** Before its connection takes effect, a MIRN stands as it will be connected. */
export function standingOf({ history }: Holding, { today }: RegionContext): Entry | undefined {
  return entryOn(history, today) ?? history[0];
}

/** A MIRN concerns its network operator, and each retailer that has it, had it or is gaining it. */
export function concerns(
  holding: Holding,
  code: string,
  role: Party,
  exchange: Exchange,
  context: RegionContext,
): boolean {
  if (role === 'distributor') return standingOf(holding, context)?.network === code;
  if (role === OPERATOR || exchange.anyRetailer) return true;
  return holding.gaining.includes(code) || holding.history.some(({ retailer }) => retailer === code);
}
