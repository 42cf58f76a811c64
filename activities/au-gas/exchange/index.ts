import { loadHoldings } from '../../../db/au-gas/exchange/holdings.ts';
import type { MessageRow } from '../../../db/core/inbox/messages.ts';
import { lockSubjects } from '../../../db/core/locks.ts';
import { acknowledgementsOwed } from '../../../rules/au-gas/asexml/acknowledgement.ts';
import type { Notice, Outcome } from '../../../rules/au-gas/asexml/mail.ts';
import {
  type AcknowledgementMessage,
  decideAcknowledgement,
} from '../../../rules/au-gas/exchange/acknowledgement.ts';
import { amended, amendmentsOf, eventOf } from '../../../rules/au-gas/exchange/consequences.ts';
import { type Cleared, decideExchange, type ExchangeMessage } from '../../../rules/au-gas/exchange/decide.ts';
import { deliveriesOf } from '../../../rules/au-gas/exchange/deliveries.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { TRANSACTION_ACKNOWLEDGEMENT } from '../../../schemas/au-gas/asexml/envelope.ts';
import { AU_EXCHANGE } from '../../../schemas/au-gas/exchange/kind.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, decideNext, type Transaction } from '../../core/transaction.ts';
import { applyPendingAtSites } from '../registry/apply-pending.ts';
import { recordOutcome } from '../registry/mail.ts';
import { notifyRequests } from '../service-request/notify.ts';
import type { AuExchangeActivities } from './types.ts';

export function auExchangeActivities(dependencies: Dependencies): WithFailures<AuExchangeActivities> {
  return {
    failures: { kinds: [AU_EXCHANGE], decide: 'passOnExchange' },

    passOnExchange: decideNext(dependencies, { kind: AU_EXCHANGE, lock: 'exchanges of' }, passOn),
  };
}

/** Gives a message its verdict, together with everything that follows from it. */
async function passOn(transaction: Transaction, row: MessageRow): Promise<void> {
  const outcome =
    row.type === TRANSACTION_ACKNOWLEDGEMENT.element
      ? decideAcknowledgement(row as MessageRow & AcknowledgementMessage)
      : await ruleOn(transaction, row as MessageRow & ExchangeMessage);
  await recordOutcome(transaction, row.id, outcome);
}

async function ruleOn(transaction: Transaction, message: ExchangeMessage): Promise<Outcome> {
  const { tx, store, now } = transaction;
  const holdings = await loadHoldings(tx, distinct(message.body.rows.flatMap(({ mirn }) => mirn ?? [])));
  const ruling = decideExchange(message, holdings, store.refData);
  const acknowledged = (faults: Fault[]): Notice[] => acknowledgementsOwed({ ...message, faults });
  if (!ruling.ok) return { faults: ruling.faults, warnings: [], outgoing: acknowledged(ruling.faults) };

  const cleared = ruling.value;
  await amendRegister(transaction, cleared);
  await notifyRequests(tx, eventOf(cleared));
  return {
    faults: [],
    warnings: cleared.warnings,
    outgoing: [...acknowledged([]), ...deliveriesOf(cleared, now)],
  };
}

async function amendRegister(transaction: Transaction, cleared: Cleared): Promise<void> {
  const amendments = amendmentsOf(cleared);
  const mirns = [...amendments.keys()];
  if (mirns.length === 0) return;
  await lockSubjects(transaction.tx, mirns);
  await applyPendingAtSites(transaction, mirns, {
    throughId: cleared.message.id,
    until: cleared.at,
    act: ({ site }) => [{ details: (amendments.get(site.mirn) ?? []).reduce(amended, site.details) }],
  });
}
