export type NzNotificationActivities = Record<never, never>;
