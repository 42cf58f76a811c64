import { isNull } from 'drizzle-orm';
import { date, index, integer, jsonb, pgTable, text, unique } from 'drizzle-orm/pg-core';
import type { TradingPeriod } from '../../../schemas/nz-gas/report/records.ts';
import type { ReportName } from '../../../schemas/nz-gas/report/reports.ts';
import { foreignId, id, instant } from '../../core/columns.ts';
import { messages } from '../../core/inbox/tables.ts';

/** Each time that a report falls due, or is asked for by file. */
export const issues = pgTable(
  'nz_report_issues',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    report: text().$type<ReportName>().notNull(),
    /** The timetable's month or day. Null for a request. */
    period: text(),
    messageId: id()
      .unique()
      .references(() => messages.id),
    /** When it was sent or cancelled, or passed over as a back number or for want of any ICP. */
    closedAt: instant(),
  },
  (table) => [
    unique('nz_report_issues_once').on(table.report, table.period),
    index('nz_report_issues_open').on(table.id).where(isNull(table.closedAt)),
  ],
);

/** An issue's attempts. They are kept apart from its row, which an attempt locks until it ends. */
export const attempts = pgTable('nz_report_attempts', {
  issueId: foreignId(() => issues.id).primaryKey(),
  count: integer().notNull(),
  startedAt: instant().notNull(),
  /** Why the last attempt to end did so without the report. */
  fault: text(),
});

/** PR-220 step 1: the trading periods as each month's report found them. */
export const trading = pgTable('nz_report_trading', {
  through: date().primaryKey(),
  periods: jsonb().$type<TradingPeriod[]>().notNull(),
});

/** PR-070: ICP searches and lookups. */
export const enquiries = pgTable('nz_report_enquiries', {
  day: date().primaryKey(),
  count: integer().notNull(),
});
