import { REMINDER_TYPE } from './cases/reminders.ts';
import { PLAIN_ACKNOWLEDGEMENT } from './files.ts';
import type { MarketDefinition } from './market.ts';
import { REPEAT_NOTICE } from './resending.ts';
import { WARNING_NOTICE } from './text-faults.ts';

/** Every type of file that the core and some markets put in a mailbox. A calculation's reports need no listing. */
export function mailboxTypesOf(
  markets: readonly Pick<MarketDefinition, 'mailboxTypes' | 'calculations'>[],
): string[] {
  const declared = markets.flatMap(({ mailboxTypes = [], calculations = [] }) => [
    ...mailboxTypes,
    ...calculations.flatMap(({ reports }) => Object.keys(reports).map((code) => code.toUpperCase())),
  ]);
  return [
    ...new Set([PLAIN_ACKNOWLEDGEMENT, REMINDER_TYPE, REPEAT_NOTICE, WARNING_NOTICE, ...declared]),
  ].sort();
}
