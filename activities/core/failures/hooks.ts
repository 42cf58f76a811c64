import type { MessageRow } from '../../../db/core/inbox/messages.ts';
import type { Transaction } from '../transaction.ts';

/**
 * Lets the core find a message that makes a process's activities throw, and in the end refuse it. An ordinary
 * case gives `{ kinds: [KIND], decide: 'applyMessage', timers: ['recordBreach'] }`. When any other of its
 * activities keeps failing, `doctor` shows it and no message is blamed.
 */
export interface FailureHandling<Name extends PropertyKey = string> {
  /** The kinds of message that the process decides. */
  kinds: readonly string[];
  /** Takes a subject and a message's id, and decides the subject's waiting messages up to that one. */
  decide: Name;
  /** Activities that take a subject and decide its waiting messages before their own work. */
  timers?: readonly Name[];
  /** Other processes' kinds of message, which `decide` and the timers decide too if they come earlier. */
  alongside?: readonly string[];
  /** If those activities take arguments before the subject, the values to call `decide` with. */
  leadingArguments?: readonly unknown[];
  /** A kind of message whose rows are each decided at their own subject. Both activities take its id. */
  batch?: { kind: string; decideRows: Name; answer: Name };
  /** Activities that limit their own attempts and report their own failure. */
  ignore?: readonly Name[];
}

/** What an activity factory returns: a process's activities, and how to handle their failures. */
export type WithFailures<Activities> = Activities & { failures: FailureHandling<keyof Activities> };

/**
 * Tells a file's sender that a message was given up. It is for protocols in which the deciding activity
 * writes the acknowledgement, and must pass over any other message.
 */
export type AcknowledgeGivenUp = (transaction: Transaction, message: MessageRow) => Promise<void>;
