import type { Role } from '../roles.ts';

/** A kind of case, as its market declares it. */
export interface CaseKindDeclaration {
  kind: string;
  /** For each party, the roles that let it act. The case is stuck while it waits on a party that has none of them. */
  roles?: Record<string, readonly Role[]>;
  /** The party that takes over the site. In these stages the case is stuck without it, whoever is waited on. */
  incoming?: { party: string; inStages: readonly string[] };
  /** The codes of parties that are not in the reference data, such as an agent whose part Linepack plays. */
  builtInParties?: readonly string[];
  /** The types of message that the operator may send for a party whose role has ended. */
  operatorMaySend?: readonly string[];
  /** Why the operator cannot close such a case. Without this, the process must decide a `CLOSURE`. */
  endsByItself?: string;
}

/** The participants that lack the role of one party to one market's cases of one kind. */
export interface Departure {
  market: string;
  kind: string;
  party: string;
  codes: string[];
  /** The stages in which the case needs that party even if it waits on another. */
  neededIn: readonly string[];
}
