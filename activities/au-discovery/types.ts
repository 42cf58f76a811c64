export type DiscoveryActivities = Record<never, never>;
