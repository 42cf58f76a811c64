import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Round } from '../../../schemas/nz-gas/report/criteria.ts';
import type { Occasion } from '../../../schemas/nz-gas/report/report.ts';
import { REGISTRY_REPORTS, REPORT_NAMES, type ReportName } from '../../../schemas/nz-gas/report/reports.ts';
import { businessDayOf } from '../../core/time/business-days.ts';
import { type Calendar, calendarOf } from '../../core/time/calendar.ts';
import { addDays, instantOf, monthOf } from '../../core/time/dates.ts';
import { addMonths, spanOf } from '../../core/time/months.ts';
import { byKeys } from './tally.ts';

/** A sandbox's clock can jump by years, and nobody wants every day of them. */
const MOST_CAUGHT_UP_IN_SANDBOX = 7;

/** A period is the month, or for a daily or weekly report the day, in which an issue falls due. */
interface Cadence {
  periodOf(date: IsoDate): string;
  before(period: string): string;
  round(period: string, calendar: Calendar): Round;
  time: string;
}

const monthly = (dueOn: (calendar: Calendar, month: string) => IsoDate): Cadence => ({
  periodOf: monthOf,
  before: (month) => addMonths(month, -1),
  round: (month, calendar) => ({ dueOn: dueOn(calendar, month), ...spanOf(addMonths(month, -1)) }),
  time: '00:00',
});

const everyDays = (days: number, periodOf: Cadence['periodOf'], time: string): Cadence => ({
  periodOf,
  before: (day) => addDays(day, -days),
  round: (dueOn) => ({ dueOn, from: addDays(dueOn, -days), to: addDays(dueOn, -1) }),
  time,
});

const CADENCES: Record<Occasion, Cadence> = {
  daily: everyDays(1, (date) => date, '00:00'),
  sunday: everyDays(7, (date) => addDays(date, -new Date(date).getUTCDay()), '19:00'),
  firstDay: monthly((_, month) => `${month}-01`),
  firstBusinessDay: monthly((calendar, month) => businessDayOf(calendar, month, 1)),
  secondBusinessDay: monthly((calendar, month) => businessDayOf(calendar, month, 2)),
};

export function roundOf(occasion: Occasion, period: string, refData: ReferenceData): Round {
  return CADENCES[occasion].round(period, calendarOf('nz', refData));
}

interface Due {
  report: ReportName;
  period: string;
  dueOn: IsoDate;
  /** It fell due before the timetable first saw its report, and only marks where the series starts. */
  backNumber: boolean;
}

/** What has fallen due since each report's latest period, oldest first. */
export function dueIssues(
  latest: ReadonlyMap<ReportName, string | null>,
  { refData, sandbox }: { refData: ReferenceData; sandbox: boolean },
  now: Date,
): Due[] {
  const calendar = calendarOf('nz', refData);
  const due = REPORT_NAMES.flatMap((report) => {
    const { schedule } = REGISTRY_REPORTS[report];
    if (!schedule) return [];
    const { periodOf, before, round, time } = CADENCES[schedule.on];
    const last = latest.get(report) ?? '';
    const most = last ? (sandbox ? MOST_CAUGHT_UP_IN_SANDBOX : Infinity) : 1;
    const found: Due[] = [];
    for (
      let period = periodOf(calendar.dateAt(now));
      period > last && found.length < most;
      period = before(period)
    ) {
      const { dueOn } = round(period, calendar);
      if (instantOf(dueOn, time, calendar.timeZone) <= now)
        found.push({ report, period, dueOn, backNumber: !last });
    }
    return found;
  });
  return due.sort(byKeys('dueOn', 'report'));
}
