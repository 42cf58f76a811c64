import type { Fault } from '../../schemas/faults.ts';
import type { Market } from '../../schemas/market.ts';
import type { NewEvent } from '../../schemas/nz-registry/events.ts';

/** The price and loss codes in an event that its owner has not published for its date. */
export function codeFaults(_event: NewEvent, _market: Market): Fault[] {
  return [];
}
