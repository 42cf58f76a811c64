import type { Db } from '../../../db/core/connection.ts';
import type { FileRow } from '../../../db/core/inbox/files.ts';
import { lastOtherMessage, messagesOfFiles, otherMessages } from '../../../db/core/inbox/resending.ts';
import { lastAmendedAt } from '../../../db/core/store/store.ts';
import { isStale, mayBeMended, originalsOf, sameFaults } from '../../../rules/core/inbox/resending.ts';
import { distinct, groupBy } from '../../../rules/core/lists.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { Original, Resent } from '../../../schemas/core/resending.ts';
import { type ClientMarket, processesOf } from '../market.ts';

export interface Resending {
  /** The earlier files with the same sender, name and bytes, newest first. */
  sendings: FileRow[];
  sender: string;
  fileName: string;
  /** The process whose file it is. */
  kind: string | null;
  markets: readonly ClientMarket[];
  refData: ReferenceData;
  now: Date;
}

/**
 * Decides which messages of a file that has come again are new input. It marks the rest as repeats of
 * their originals, so that they are not applied twice, and gives null if none is new.
 */
export async function newInputIn(
  db: Db,
  messages: Arrival[],
  resending: Resending,
): Promise<Arrival[] | null> {
  const every = messages.flatMap((message) => message.parts ?? [message]);
  const history = await historiesOf(db, every, resending);
  const declared = processesOf(resending.markets).find(
    ({ kind, isNewInput }) => kind === resending.kind && isNewInput,
  )?.isNewInput;
  const applied = new Set([...history.values()].filter(wasApplied).map(({ message }) => actOf(message)));
  const renewedSubjects = new Set<string | null>();
  const repeats = new Map<Arrival, Original>();

  async function isNew(resent: Resent): Promise<boolean> {
    const { message, original, marketMoved } = resent;
    if (message.faults && !sameFaults(message.faults, original.faults)) return true;
    if (message.faults?.length) return false;
    const isNewInput = typeof declared === 'object' ? declared[message.type] : declared;
    // If a file asks twice for the same thing, the refused second request must not succeed in place of the first.
    if (!isNewInput) return !applied.has(actOf(message)) && mayBeMended(resent);
    // A subject's rows take effect in order, so those after one that is decided again are too.
    if (message.subject !== null && renewedSubjects.has(message.subject)) return true;
    // Here the cause of a refusal can be at another subject, as when a meter is in use there.
    return (!wasApplied(resent) && (marketMoved || mayBeMended(resent))) || isNewInput(resent, db);
  }

  for (const message of every) {
    const resent = history.get(message);
    if (resent && !(await isNew(resent))) repeats.set(message, resent.original);
    else renewedSubjects.add(message.subject);
  }
  if (repeats.size === every.length) return null;

  function marked(message: Arrival): Arrival {
    if (message.parts) return { ...message, parts: message.parts.map(marked) };
    const original = message.faults ? undefined : repeats.get(message);
    return original ? { ...message, repeatOf: original.id } : message;
  }
  return messages.map(marked);
}

/** One that has no verdict yet counts as applied, since it may still be. */
const wasApplied = ({ original }: Resent): boolean => original.faults.length === 0;

const actOf = ({ type, subject }: Arrival): string => `${type} ${subject}`;

/** What has happened since each message was last sent. One that was never stored has no entry. */
async function historiesOf(
  db: Db,
  messages: Arrival[],
  { sendings, sender, fileName, markets, refData, now }: Resending,
): Promise<Map<Arrival, Resent>> {
  const fileIds = sendings.map(({ id }) => id);
  const earlier = await messagesOfFiles(db, fileIds);
  const originals = originalsOf(messages, [...groupBy(earlier, ({ fileId }) => fileId).values()]);
  const at = {
    kinds: processesOf(markets).map(({ kind }) => kind),
    subjects: distinct(messages.flatMap(({ subject }) => subject ?? [])),
    afterId: earlier[0]?.id ?? 0,
  };
  const others = groupBy(await otherMessages(db, at, fileIds), ({ subject }) => subject);
  const lastId = await lastOtherMessage(db, fileIds);
  const amendedAt = await lastAmendedAt(db);
  const staleness = new Map(
    sendings.map(({ receivedAt }) => [+receivedAt, isStale(receivedAt, now, refData)]),
  );

  return new Map(
    messages.flatMap((message, index): [Arrival, Resent][] => {
      const original = originals[index];
      if (!original) return [];
      const { id, receivedAt, decidedAt, faults } = original;
      // An accepted message may itself have amended the reference data, so only later amendments count.
      const judgedAt = faults.length > 0 ? receivedAt : (decidedAt ?? now);
      const since = {
        later: others.get(message.subject)?.filter((other) => other.id > id) ?? [],
        marketMoved: lastId > id,
        amended: amendedAt !== null && amendedAt > judgedAt,
        stale: staleness.get(+receivedAt) ?? true,
      };
      return [[message, { message, original, sender, fileName, refData, now, ...since }]];
    }),
  );
}
