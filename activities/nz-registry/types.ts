export type NzRegistryActivities = Record<never, never>;
