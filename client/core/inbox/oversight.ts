import { type Oversight, overseesFile, overseesMessage } from '../../../db/core/inbox/oversight.ts';
import { processesOf } from '../market.ts';
import { marketsOverseen, type Session } from '../session.ts';

/** What the caller sees of others' files and messages: all, none, or those of some markets. */
export function oversightOf(session: Session): Oversight | boolean {
  const markets = marketsOverseen(session);
  const others = session.store.markets.filter(({ id }) => !markets.includes(id));
  if (markets.length === 0 || others.length === 0) return markets.length > 0;
  const kinds = processesOf(session.store.markets)
    .map(({ kind }) => kind)
    .filter((kind) => !processesOf(others).some((process) => process.kind === kind));
  return { markets, kinds };
}

export async function isOverseerOf(session: Session, what: 'file' | 'message', id: number): Promise<boolean> {
  const oversight = oversightOf(session);
  if (typeof oversight === 'boolean') return oversight;
  return (what === 'file' ? overseesFile : overseesMessage)(session.engine.db, oversight, id);
}
