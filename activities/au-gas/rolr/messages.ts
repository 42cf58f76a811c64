import { replaceList } from '../../../db/au-gas/rolr/customers.ts';
import { saveEvent, selectEvents } from '../../../db/au-gas/rolr/events.ts';
import { countHoldings, knownMirns, mirnsHeld } from '../../../db/au-gas/rolr/holdings.ts';
import { addToTimelines, saveCase } from '../../../db/core/cases/save.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { addMarketVersion } from '../../../db/core/store/store.ts';
import { regionContext } from '../../../rules/au-gas/registry/step.ts';
import { caseOf } from '../../../rules/au-gas/rolr/case.ts';
import { listWarnings } from '../../../rules/au-gas/rolr/check-list.ts';
import { declarationFaults, openEvent, withSuspension } from '../../../rules/au-gas/rolr/declaration.ts';
import { announce } from '../../../rules/au-gas/rolr/notices.ts';
import { addDays } from '../../../rules/core/time/dates.ts';
import type { CustomerList, ListType } from '../../../schemas/au-gas/rolr/customers.ts';
import { subjectOf, type Terms } from '../../../schemas/au-gas/rolr/event.ts';
import { ROLR_FAULTS } from '../../../schemas/au-gas/rolr/faults.ts';
import { type Fault, fault } from '../../../schemas/core/faults.ts';
import type { Received, Verdict } from '../../../schemas/core/messages.ts';
import type { Transaction } from '../../core/transaction.ts';
import { forwardFinalList } from './files.ts';

const refused = (faults: Fault[]): Verdict => ({ faults, caseId: null, eventDate: null });

/** The market must be locked, since the failed retailer is suspended in the reference data. */
export async function decideDeclaration(
  { tx, store: { refData }, now }: Transaction,
  { id, type, sender, receivedAt: at, body: terms }: Received<string, Terms>,
): Promise<Verdict> {
  const { region, failed, transferDay } = terms;
  const declaring = {
    ...regionContext({ refData, region }, at),
    terms,
    holdings: await countHoldings(tx, terms),
    earlier: await selectEvents(tx, { subject: subjectOf(region, failed) }),
  };
  const faults = declarationFaults(declaring);
  if (faults.length > 0) return refused(faults);

  const event = openEvent(declaring, id);
  const summary = `${failed} has failed and is suspended. Its customers move on ${transferDay}`;
  const entries = [{ at, type, actor: sender, summary, messageId: id }];
  await saveCase(tx, { after: caseOf(event), deadlinesBefore: [], entries, at });
  await saveEvent(tx, event);
  const document = withSuspension(declaring);
  const note = `Suspended ${failed} for ${event.caseId}`;
  if (document) await addMarketVersion(tx, { document, note, changedBy: sender, changedAt: now });
  await sendMail(tx, announce(declaring, event, 'NOT-ROLR'));
  return { faults: [], caseId: event.caseId, eventDate: transferDay };
}

/** A list replaces its sender's last of the same type. A T1010 is held until the customers have moved. */
export async function decideList(
  transaction: Transaction,
  { id, type, sender, receivedAt: at, body }: Received<ListType, CustomerList>,
): Promise<Verdict> {
  const { tx, store } = transaction;
  const { region } = body;
  const subject = subjectOf(region, sender);
  const [event] = await selectEvents(tx, { subject });
  if (type === 'T1010' && !event) return refused([fault(ROLR_FAULTS.noEvent, null)]);

  const customers = body.rows.map(({ customer }) => customer);
  await replaceList(tx, { subject, list: type }, customers, at);
  const { today } = regionContext({ refData: store.refData, region }, at);
  const final = type === 'T1010' ? event : undefined;
  // A T1010 is of the customers that its sender had when it failed.
  const transferDay = final ? addDays(final.transferDay, -1) : today;
  const mirns = customers.map(({ mirn }) => mirn);
  const warnings = listWarnings(body, {
    known: await knownMirns(tx, region, mirns),
    held: await mirnsHeld(tx, { region, failed: sender, transferDay }),
  });
  if (final) {
    // The entry links to no message, or the case's other parties could read the list and its verdict.
    const summary = `Customer list received as message ${id}. Rows: ${customers.length}`;
    await addToTimelines(tx, [{ caseId: final.caseId, at, type, actor: sender, summary, messageId: null }]);
    if (final.stage === 'completed') await forwardFinalList(transaction, final);
  }
  return { faults: [], warnings, caseId: final?.caseId ?? null, eventDate: null };
}
