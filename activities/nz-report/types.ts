export type NzReportActivities = Record<never, never>;
