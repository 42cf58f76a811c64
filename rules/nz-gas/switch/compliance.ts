import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type {
  ComplianceCriteria,
  ComplianceItem,
  DetailRow,
  SummaryRow,
} from '../../../schemas/nz-gas/switch/compliance.ts';
import { viewOfDeadline } from '../../core/cases/views.ts';
import { groupBy } from '../../core/lists.ts';
import { unknownParticipantFaults } from '../../core/reference/filters.ts';
import { businessDaysBetween } from '../../core/time/business-days.ts';
import { calendarOf } from '../../core/time/calendar.ts';

/** Criteria that could only select nothing, which would read as no breaches. */
export function criteriaFaults(
  { retailer = [], from, to }: ComplianceCriteria,
  refData: ReferenceData,
): Fault[] {
  return [
    ...unknownParticipantFaults(refData, { retailer }),
    ...(from && to && from > to ? [fault(GENERAL_FAULTS.invalid, 'to', `${to} is before ${from}`)] : []),
  ];
}

/** PR-040's detail rows, in the order it prescribes. */
export function detailRows(
  items: ComplianceItem[],
  criteria: ComplianceCriteria,
  now: Date,
  refData: ReferenceData,
): DetailRow[] {
  const { daysOverdue: leastOverdue = 0, daysTillDue: mostTillDue = Infinity } = criteria;
  return items
    .map((item) => detailRow(item, now, refData))
    .filter(({ daysOverdue, daysTillDue = 0 }) =>
      daysOverdue === undefined ? daysTillDue <= mostTillDue : daysOverdue >= leastOverdue,
    )
    .sort(
      (a, b) =>
        a.icp.localeCompare(b.icp) ||
        byGroup(a, b) ||
        (b.daysOverdue ?? -1) - (a.daysOverdue ?? -1) ||
        (b.daysTillDue ?? 0) - (a.daysTillDue ?? 0),
    );
}

/** PR-040's summary rows. Days until due count as negative, and the column after the last bucket takes the rest. */
export function summaryRows(details: DetailRow[], buckets: number[]): SummaryRow[] {
  const keyOf = (row: DetailRow): string =>
    [row.switchType, row.breachType, row.defaultingParticipant, row.otherParticipant].join();
  const columnOf = ({ daysOverdue, daysTillDue = 0 }: DetailRow) =>
    (buckets.filter((bound) => (daysOverdue ?? -daysTillDue) > bound).length + 1) as 1 | 2 | 3 | 4 | 5;
  const rows = [...groupBy(details, keyOf).values()].map((same): SummaryRow => {
    const { switchType, breachType, defaultingParticipant, otherParticipant } = same[0];
    const ageing = { ageing1: 0, ageing2: 0, ageing3: 0, ageing4: 0, ageing5: 0 };
    for (const row of same) ageing[`ageing${columnOf(row)}`] += 1;
    return { switchType, breachType, defaultingParticipant, otherParticipant, total: same.length, ...ageing };
  });
  return rows.sort((a, b) => byGroup(a, b) || a.otherParticipant.localeCompare(b.otherParticipant));
}

function detailRow(
  { icp, switchType, noticeOn, otherParty, deadline }: ComplianceItem,
  now: Date,
  refData: ReferenceData,
): DetailRow {
  const calendar = calendarOf('nz', refData);
  const { type, owedBy, dueDate, term, settledAt, status } = deadline;
  const row = {
    switchType,
    breachType: type,
    defaultingParticipant: owedBy,
    otherParticipant: otherParty,
    icp,
    sentDate: term?.rule === 'withinBusinessDays' ? term.from : noticeOn,
    dueDate,
    completionDate: settledAt ? calendar.dateAt(settledAt) : undefined,
  };
  if (status !== 'breached')
    return { ...row, daysTillDue: businessDaysBetween(calendar, calendar.dateAt(now), dueDate) };
  const { daysOverdue, withinThreshold } = viewOfDeadline(deadline, now, refData);
  return { ...row, daysOverdue, breachThreshold: withinThreshold ? 'Y' : 'N' };
}

function byGroup(a: DetailRow | SummaryRow, b: DetailRow | SummaryRow): number {
  return (
    a.switchType.localeCompare(b.switchType) ||
    a.breachType.localeCompare(b.breachType) ||
    a.defaultingParticipant.localeCompare(b.defaultingParticipant)
  );
}
