import type { Db } from '../../../db/core/connection.ts';
import { type Earlier, earlierMessages } from '../../../db/core/inbox/earlier.ts';
import { groupBy } from '../../../rules/core/lists.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';

/** A message that names an earlier one goes to that one's subject. If there is none, the rules will say so. */
export async function routed(db: Db, arrivals: Arrival[]): Promise<Arrival[]> {
  const acknowledged = arrivals.flatMap(({ acknowledges }) => acknowledges ?? []);
  const earlier = await earlierMessages(db, {
    ids: [
      ...arrivals.flatMap(({ refersTo }) => refersTo ?? []),
      ...acknowledged
        .filter(({ transactionId }) => /^\d{1,15}$/.test(transactionId))
        .map(({ transactionId }) => Number(transactionId)),
    ],
    threads: arrivals.flatMap(({ follows }) => follows ?? []),
    keys: acknowledged,
  });
  const byId = new Map(earlier.map((each) => [String(each.id), each]));
  const byKey = new Map(earlier.map((each) => [`${each.sender} ${each.idempotencyKey}`, each]));
  const byThread = groupBy(earlier, ({ thread }) => thread);

  function namedBy({ kind, subject, refersTo, follows, acknowledges }: Arrival): Earlier | undefined {
    if (acknowledges) {
      const { sender, transactionId, key } = acknowledges;
      // A message that was sent as JSON is passed on under its id in the inbox.
      const found = byKey.get(`${sender} ${key}`) ?? byId.get(transactionId);
      return found?.sender === sender && found.kind === acknowledges.kind ? found : undefined;
    }
    // Two subjects may each have a thread of this name, so the message's own subject comes first.
    const thread = follows ? byThread.get(follows) : undefined;
    const found =
      thread?.find((each) => each.subject === subject) ?? thread?.[0] ?? byId.get(String(refersTo));
    return found?.kind === (kind ?? found?.kind) ? found : undefined;
  }

  return arrivals.map((arrival) => {
    const named = namedBy(arrival);
    return named?.subject
      ? { ...arrival, kind: named.kind, subject: named.subject, refersTo: named.id }
      : arrival;
  });
}
