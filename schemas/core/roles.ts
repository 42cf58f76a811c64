/**
 * The name of every role. A market with roles of its own adds them here by declaration merging, so that a
 * misspelt role does not compile.
 */
export interface RoleNames {
  operator: true;
  retailer: true;
  distributor: true;
  meterOwner: true;
  tso: true;
  industryBody: true;
  viewer: true;
}

export type Role = keyof RoleNames;

/** What a market declares about roles. */
export interface MarketRoles {
  /** Those that a participant can hold in it. The operator needs no listing. */
  roles: readonly Role[];
  /** Those of them whose duties and rights for a period remain after the role has ended. */
  tradingRoles?: readonly Role[];
}
