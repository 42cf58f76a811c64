/** Those to whom a notice goes (cl 3.3.1). One participant is often several of them. */
export const PARTIES = ['current', 'network', 'meteringProvider', 'dataProvider', 'allocationAgent'] as const;
export type Party = (typeof PARTIES)[number];

/** Cl 3.4.1(c), which limits the grounds for a prospective date only. */
export const GROUNDS = {
  RETAILER: 'The current retailer does not supply the customer',
  INCOMPLETE: 'The notice is incomplete',
  CONFLICT: 'Notices for the customer conflict',
  AGREEMENT: 'No agreement to use the network or the metering',
  DEBT: 'The customer owes the current retailer a debt',
  OTHER: 'Another ground, against a retrospective date',
} as const;
export type Ground = keyof typeof GROUNDS;

export const MAY_OBJECT: Record<Ground, readonly Party[]> = {
  RETAILER: ['current'],
  INCOMPLETE: PARTIES,
  CONFLICT: PARTIES,
  AGREEMENT: ['network', 'meteringProvider'],
  DEBT: ['current'],
  OTHER: [],
};

export const TRANSFER_TYPES = { ONSITE: 'On-site transfer', MOVEIN: 'Move-in' } as const;

/** The code's limits, in business days. */
export const LIMITS = {
  /** Cl 3.3.2 */
  latestDate: 65,
  largeSiteLead: 20,
  earliestDate: 130,
  /** Cl 3.4 */
  objection: 5,
  objectionWithdrawal: 20,
  withdrawalOnceResolved: 3,
  relay: 1,
  terminationNotice: 21,
  /** Cl 3.6.1 */
  response: 10,
  responseAfterObjection: 5,
  /** Linepack's own, where the transfer date has come before the responses are in. */
  lateConfirmation: 1,
  /** Cl 6.8.5 */
  readData: 1,
} as const;

export const READ_DATA_TIME = '17:00';

/** Cl 3.3.2(a)(ii): a large site takes more than this many megajoules a year. */
export const LARGE_SITE = 1_000_000n;
