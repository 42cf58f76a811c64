import { findMessage } from '../../db/core/inbox/messages.ts';
import { changedText } from '../../rules/core/inbox/changed-text.ts';
import { EIEP6_TEXT, TEXT_CHANGED } from '../../rules/nz-gas/service-request/forwarding.ts';
import type { CaseView } from '../../schemas/core/cases/api.ts';
import type { Session } from '../core/session.ts';

/**
 * Shows a case's parties the text that a forwarded file could not carry. It may be a customer's details,
 * so it is read from the message each time, and is never stored on the timeline that overseers read.
 */
export async function withTextAsSent({ engine, caller }: Session, found: CaseView): Promise<CaseView> {
  if (!Object.values(found.parties).includes(caller.code)) return found;
  const timeline = await Promise.all(
    found.timeline.map(async (entry) => {
      if (entry.type !== TEXT_CHANGED || !entry.messageId) return entry;
      const message = await findMessage(engine.db, Number(entry.messageId));
      const sent = changedText(message?.body, EIEP6_TEXT).map(([field, text]) => `${field} “${text}”`);
      return { ...entry, summary: `${entry.summary}. As sent: ${sent.join('; ')}` };
    }),
  );
  return { ...found, timeline };
}
