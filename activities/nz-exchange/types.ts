export type NzExchangeActivities = Record<never, never>;
