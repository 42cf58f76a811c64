import {
  abandonEmailsOlderThan,
  dueEmails,
  type EmailRow,
  recordAttempt,
  takeEmail,
} from '../../../db/core/emails/emails.ts';
import { readStore } from '../../../db/core/store/store.ts';
import type { Engine } from '../engine.ts';
import type { Mailer } from '../mailer.ts';
import { isolating } from '../set-aside.ts';

/** Older e-mail is abandoned, so that none of it is sent when a mail server is first set up, or comes back. */
const DAYS_TRIED = 3;

const EMAILS_LOOKED_AT = 100;

/** Tries the oldest that is due, and that no other server is sending. Says if one went. */
export async function sendNextEmail(engine: Engine): Promise<boolean> {
  const { db, mailer } = engine;
  if (!mailer) return false;
  await abandonEmailsOlderThan(db, DAYS_TRIED);
  const { resting, attempt } = await isolating(engine, 'e-mail');
  for (const id of await dueEmails(db, resting.length + EMAILS_LOOKED_AT)) {
    const ended = await attempt(String(id), () => send(engine, mailer, id));
    if (ended !== undefined) return ended;
  }
  return false;
}

/** The row stays locked while its message is sent, and is marked in the same transaction. */
function send({ db, logger, markets }: Engine, mailer: Mailer, id: number): Promise<boolean | undefined> {
  return db.transaction(async (tx) => {
    const email = await takeEmail(tx, id);
    if (!email) return undefined;
    const store = await readStore(tx, markets);
    const outcome = await mailer.send(email, `notice-${email.id}.${store.id}`).then(
      () => ({ status: 'sent', failure: null }) as const,
      (err) => {
        logger.warn({ err, emailId: email.id }, 'An e-mail notice was not sent');
        return failed(err);
      },
    );
    await recordAttempt(tx, email.id, outcome);
    return outcome.status !== 'waiting';
  });
}

/** Participants see the failure, so it gives codes and not the server's address or words. */
function failed(error: {
  code?: string;
  command?: string;
  responseCode?: number;
}): Pick<EmailRow, 'status' | 'failure'> {
  const { code = 'ERROR', command, responseCode } = error;
  // Any other refusal, such as of a password, is the operator's to mend, and the message can wait for that.
  const forGood = command === 'RCPT TO' && (responseCode ?? 0) >= 500;
  return { status: forGood ? 'abandoned' : 'waiting', failure: responseCode ? `SMTP ${responseCode}` : code };
}
