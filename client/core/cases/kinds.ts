import type { ClientMarket } from '../market.ts';
import type { CaseKind } from './hooks.ts';

/** A store never stops running a market, so a stored case's market is always among its own. */
export function marketOf(markets: readonly ClientMarket[], { market }: { market: string }): ClientMarket {
  const found = markets.find(({ id }) => id === market);
  if (!found) throw new Error(`A case belongs to the market ${market}, which the store does not run.`);
  return found;
}

export function caseKindOf({ caseKinds }: ClientMarket, kind: string): CaseKind | undefined {
  return caseKinds?.find((each) => each.kind === kind);
}

export function caseKindsOf(markets: readonly ClientMarket[]): CaseKind[] {
  return markets.flatMap(({ caseKinds = [] }) => caseKinds);
}
