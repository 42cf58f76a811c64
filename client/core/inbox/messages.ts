import { findMessage } from '../../../db/core/inbox/messages.ts';
import { locate } from '../../../rules/core/files/lines.ts';
import type { MessageView } from '../../../schemas/core/messages.ts';
import { findCase } from '../cases/cases.ts';
import { Refusal } from '../refusal.ts';
import type { Session } from '../session.ts';
import { isConfidential, WITHHELD, withoutValues } from './confidential.ts';
import { isOverseerOf } from './oversight.ts';
import { receiptOf } from './receive.ts';

/** A message is seen by its sender, by those who see it on its case's timeline, and by its market's overseers. */
export async function getMessage(session: Session, id: number): Promise<MessageView> {
  const { engine, caller } = session;
  const message = await findMessage(engine.db, id);
  const isOverseer = await isOverseerOf(session, 'message', id);
  const visible =
    message &&
    (message.sender === caller.code ||
      isOverseer ||
      (message.caseId &&
        (await findCase(session, message.caseId))?.timeline.some(
          ({ messageId }) => messageId === String(id),
        )));
  if (!visible) throw Refusal.because('notFound', `message ${id}`);
  const { kind, type, sender, raw, lines } = message;
  // Naming another's request, and being refused, must not tell the sender where that request is.
  const subject = message.refersTo && !message.caseId && !isOverseer ? null : message.subject;
  const receipt = receiptOf(message);
  const view = { ...receipt, errors: locate(receipt.errors, lines), kind, type, subject, sender, raw };
  const isParty = sender === caller.code || !isOverseer;
  return isParty || !isConfidential(session.store.markets, kind)
    ? view
    : { ...view, raw: WITHHELD, errors: withoutValues(view.errors), warnings: withoutValues(view.warnings) };
}
