export type ExchangeActivities = Record<never, never>;
