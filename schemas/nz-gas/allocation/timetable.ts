import type { TimetabledStage } from './codes.ts';

/** An hour on a business day, some months after a consumption period. */
export interface Slot {
  monthsLater: number;
  /** Counted from 1; -1 is the last. */
  businessDay: number;
  time: string;
}

export type DutyType =
  `${TimetabledStage}Submission` | `${TimetabledStage}Allocation` | 'readingFrequency' | 'asBilled';

/** The deadlines of a consumption period (section 7.1). */
export const DUTIES: Record<DutyType, Slot> = {
  initialSubmission: { monthsLater: 1, businessDay: 4, time: '12:00' },
  initialAllocation: { monthsLater: 1, businessDay: 5, time: '12:00' },
  readingFrequency: { monthsLater: 1, businessDay: 10, time: '12:00' },
  asBilled: { monthsLater: 1, businessDay: 11, time: '08:00' },
  interimSubmission: { monthsLater: 4, businessDay: 9, time: '08:00' },
  interimAllocation: { monthsLater: 4, businessDay: 11, time: '08:00' },
  finalSubmission: { monthsLater: 13, businessDay: 14, time: '08:00' },
  finalAllocation: { monthsLater: 13, businessDay: 16, time: '08:00' },
};

/** An allocation must be published by its hour, so it starts this long before. */
export const RUN_LEAD_MINUTES = 5;

/** When each report that belongs to no run is made, counted from the last month that has ended. */
export const PERIODIC_REPORTS = {
  GAR090: { monthsLater: 1, businessDay: 1, time: '07:00' },
  GAR050: { monthsLater: 1, businessDay: 5, time: '07:00' },
  GAR080: { monthsLater: 1, businessDay: 13, time: '16:00' },
  GAR100: { monthsLater: 1, businessDay: -1, time: '07:00' },
} as const satisfies Record<string, Slot>;
export type PeriodicReport = keyof typeof PERIODIC_REPORTS;
