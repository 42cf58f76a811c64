import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/b2b-events.ts';
import type { ExchangeRow } from '../../../schemas/au-gas/exchange/exchange.ts';
import { type Fault, fault } from '../../../schemas/core/faults.ts';
import type { Passage } from './decide.ts';

/** The dates of what has been read, measured or done. */
const PAST = ['currentReadDate', 'lastReadDate', 'calculatedOn', 'gasDay', 'servedOn', 'resolvedOn'];

/** Elsewhere `readOn` announces a read that is still to come. */
const WITH_PAST_READ = ['READ-INPUT', 'ACCOUNT-CREATION'];

export function futureDateFaults(row: ExchangeRow, { exchange, form, today }: Passage): Fault[] {
  const keys = WITH_PAST_READ.includes(exchange.type) ? ['readOn'] : PAST;
  const kind = form.as === 'elements' ? B2B_EVENTS.invalid : B2B_EVENTS.csvInvalid;
  return keys
    .filter((key) => row[key] !== undefined && String(row[key]) > today)
    .map((key) => ({
      ...fault(kind, key, `${row[key]} is in the future`),
      remedy: `Correct the date: it can be no later than ${today}.`,
    }));
}
