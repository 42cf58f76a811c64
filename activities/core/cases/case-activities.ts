import { loadCaseStates, saveCaseState } from '../../../db/core/case-states/states.ts';
import { addToTimelines, saveCase } from '../../../db/core/cases/save.ts';
import { recordVerdicts } from '../../../db/core/inbox/messages.ts';
import { pendingMessages } from '../../../db/core/inbox/undecided.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { type CaseMessage, type CaseProcess, deciderOf } from '../../../rules/core/cases/process.ts';
import {
  begin,
  type Changes,
  caseChanges,
  effectsOf,
  passTime,
  receive,
} from '../../../rules/core/changes.ts';
import type { CaseState } from '../../../rules/core/decision.ts';
import type { Case } from '../../../schemas/core/cases/case.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';
import type { WithFailures } from '../failures/hooks.ts';
import { type Dependencies, inMarketTime, onSubject, type Transaction } from '../transaction.ts';
import type { ActivityNames, NamedCaseActivities } from './types.ts';

/** A process's rules, with the reading and writing that they need besides their cases and mail. */
export interface CaseHandler<C extends CaseState, Own = never, Facts = object> {
  process: CaseProcess<C, Own, Facts>;
  /** Loads what the rules need in order to decide one message. */
  load?(transaction: Transaction, message: CaseMessage, cases: C[]): Promise<Facts>;
  /** Acts on the process's own effects. It must send the mail too, so that all goes out in order. A deadline's effects have no message. */
  perform?(transaction: Transaction, changes: Applied<C, Own>, message?: CaseMessage): Promise<void>;
}

type Applied<C extends CaseState, Own> = Pick<Changes<C[], C, Own>, 'applied'>;
type CaseChanges<C extends CaseState, Own, Facts> = Changes<C[], C, Own, CaseMessage & Facts>;

interface Options<C extends CaseState, Names, Shared> {
  /** No two processes may give an activity the same name, and a released name must stay. */
  names: Names;
  /** Other processes' kinds of message that `load` decides first. */
  alongside?: string[];
  /** For a kind that several markets share: the handler of one message, if not the process's own. */
  handlerOf?(message: CaseMessage, cases: C[]): CaseHandler<C, unknown, Shared> | undefined;
}

/**
 * Makes the activities of a process. Each locks its subject and decides the waiting messages in order of
 * receipt, and their cases, verdicts, timelines and mail commit together.
 */
export function caseActivities<C extends CaseState, Own, Facts, const Names extends ActivityNames, Shared>(
  dependencies: Dependencies,
  { names, alongside = [], handlerOf, ...handler }: CaseHandler<C, Own, Facts> & Options<C, Names, Shared>,
): WithFailures<NamedCaseActivities<Names>> {
  const { kind, caseOf } = handler.process;
  const withCases = (
    subject: string,
    work: (transaction: Transaction, cases: C[]) => Promise<C[]>,
  ): Promise<Standing> =>
    onSubject(dependencies, subject, async (transaction): Promise<Case[]> => {
      const cases = await work(transaction, await loadCaseStates<C>(transaction.tx, { kind, subject }));
      return cases.map((each) => caseOf(each));
    });

  async function applyPending(
    transaction: Transaction,
    subject: string,
    loaded: C[],
    throughId?: number,
  ): Promise<C[]> {
    let cases = loaded;
    for (const row of await pendingMessages(transaction.tx, { kind, subject }, throughId)) {
      const message = { ...row, subject };
      const other = handlerOf?.(message, cases);
      cases = await (other
        ? decide(transaction, other, message, cases)
        : decide(transaction, handler, message, cases));
    }
    return cases;
  }

  return {
    [names.applyMessage]: (subject: string, messageId: number) =>
      withCases(subject, (transaction, cases) => applyPending(transaction, subject, cases, messageId)),

    [names.passDeadline]: (subject: string, _caseId: string, firedAt: number) =>
      withCases(subject, async (transaction, loaded) => {
        // An answer may be waiting in the inbox since before the deadline.
        const cases = await applyPending(transaction, subject, loaded);
        const before = begin(deciderOf(handler.process), cases, transaction.store.refData);
        return save(transaction, handler, subject, passTime(before, inMarketTime(transaction, firedAt)));
      }),

    [names.read]: (subject: string) => withCases(subject, async (_, cases) => cases),

    failures: { kinds: [kind], decide: names.applyMessage, timers: [names.passDeadline], alongside },
  } as unknown as WithFailures<NamedCaseActivities<Names>>;
}

async function decide<C extends CaseState, Own, Facts>(
  transaction: Transaction,
  handler: CaseHandler<C, Own, Facts>,
  message: CaseMessage,
  cases: C[],
): Promise<C[]> {
  const facts = (await handler.load?.(transaction, message, cases)) as Facts;
  const before = begin(deciderOf(handler.process), cases, transaction.store.refData);
  return save(transaction, handler, message.subject, receive(before, { ...message, ...facts }), message);
}

async function save<C extends CaseState, Own, Facts>(
  transaction: Transaction,
  { process, perform }: CaseHandler<C, Own, Facts>,
  subject: string,
  changes: CaseChanges<C, Own, Facts>,
  message?: CaseMessage,
): Promise<C[]> {
  const { tx, now } = transaction;
  const { cases, otherNotes } = caseChanges(changes);
  for (const { current, ...change } of cases) {
    await saveCase(tx, change);
    await saveCaseState(tx, current, { subject, thread: process.threadOf?.(current) ?? null });
  }
  await addToTimelines(tx, otherNotes);
  await recordVerdicts(tx, changes.verdicts, now);
  if (perform) await perform(transaction, changes, message);
  else await sendMail(tx, effectsOf(changes as Applied<C, never>, 'mail'));
  return changes.state;
}
