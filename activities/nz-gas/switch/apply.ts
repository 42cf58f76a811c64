import { saveCase } from '../../../db/core/cases/save.ts';
import { recordVerdicts } from '../../../db/core/inbox/messages.ts';
import { saveHistories } from '../../../db/nz-gas/registry/events.ts';
import { saveSwitch } from '../../../db/nz-gas/switch/switches.ts';
import { isClosure } from '../../../rules/core/cases/closure.ts';
import { caseChanges, effectsOf } from '../../../rules/core/changes.ts';
import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import type { Ledger } from '../../../rules/nz-gas/registry/maintenance/ledger.ts';
import { closureMail } from '../../../rules/nz-gas/switch/closure.ts';
import type { SwitchChanges, SwitchMessage } from '../../../rules/nz-gas/switch/decide.ts';
import { forward } from '../../../rules/nz-gas/switch/forwarding.ts';
import type { ClosureMessage } from '../../../schemas/core/cases/closure.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { Transaction } from '../../core/transaction.ts';

type Message = (SwitchMessage | ClosureMessage) & { subject: string };

/** Decides a switch message or the operator's closure, and writes all that comes of it. */
export async function applySwitch({ tx, now }: Transaction, ledger: Ledger, message: Message): Promise<void> {
  const { subject: icp } = message;
  const changes = ledger.applySwitch(icp, message);
  await recordVerdicts(tx, changes.verdicts, now);
  for (const { current, ...change } of caseChanges(changes).cases) {
    const mail = mailOf(message, changes, current.caseId, now);
    // Another switch at the ICP can only have missed a deadline, and the deadlines are its case's.
    await (mail ? saveSwitch(tx, current, change, mail) : saveCase(tx, change));
  }
  for (const after of effectsOf(changes, 'history'))
    await saveHistories(tx, [{ icp, before: changes.loaded.history, after }]);
}

/** What is sent about a switch, if the message was accepted and is about that one. */
function mailOf(message: Message, changes: SwitchChanges, caseId: string, now: Date): Mail[] | undefined {
  const [verdict] = changes.verdicts;
  if (!verdict || verdict.faults.length > 0) return undefined;
  if (isClosure(message)) {
    const before = changes.loaded.switches.find((each) => each.caseId === message.body.caseId);
    return before?.caseId === caseId ? closureMail(message, before, now) : undefined;
  }
  if (verdict.caseId !== caseId) return undefined;
  const { sender, body, file } = message;
  const answer = { ...message, ...verdict, userReference: body.userReference ?? null, decidedAt: now };
  // A file's messages are acknowledged together once the file is done.
  const acknowledged = file ? [] : [acknowledgement({ sender, file, messages: [answer], now })];
  return [...acknowledged, ...forward(message, effectsOf(changes, 'forwardTo').flat(), now)];
}
