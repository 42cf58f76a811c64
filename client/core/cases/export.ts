import { writeSpreadsheet } from '../../../rules/core/files/csv.ts';
import { distinct } from '../../../rules/core/lists.ts';
import type { CaseFilters, CaseView } from '../../../schemas/core/cases/api.ts';
import type { Download } from '../../../schemas/core/files.ts';
import type { Session } from '../session.ts';
import { listCases, requireKnownFilters } from './cases.ts';

const COLUMNS: Record<string, (found: CaseView) => string> = {
  Case: ({ id }) => id,
  Process: ({ kind }) => kind,
  Subject: ({ subject }) => subject,
  Stage: ({ stage }) => stage,
  Open: ({ open }) => (open ? 'Y' : 'N'),
  'Opened (UTC)': ({ openedAt }) => openedAt,
  Parties: ({ parties }) => Object.values(parties).join(' '),
  'Waiting on': ({ waitingOn }) => waitingOn.join(' '),
  'Next due': ({ deadlines }) =>
    deadlines
      .filter(({ settledAt }) => !settledAt)
      .map(({ dueDate }) => dueDate)
      .sort()[0] ?? '',
  Breaches: ({ deadlines }) =>
    distinct(deadlines.filter(({ status }) => status === 'breached').map(({ type }) => type)).join(' '),
  'Most days overdue': ({ deadlines }) =>
    String(Math.max(0, ...deadlines.map(({ daysOverdue }) => daysOverdue))),
  Stuck: ({ stuck }) => stuck?.reason ?? '',
};

/** Every matching case, for a spreadsheet. It is written a page at a time, however many there are. */
export function exportCases(session: Session, filters: CaseFilters): Download {
  requireKnownFilters(session, filters);
  async function* content(): AsyncGenerator<Uint8Array> {
    // Without the mark, Excel takes UTF-8 for the local code page.
    yield Buffer.from(`\ufeff${writeSpreadsheet([Object.keys(COLUMNS)])}`);
    for (let after: number | null | undefined; after !== null; ) {
      const page = await listCases(session, { ...filters, after, limit: 200 });
      const rows = page.items.map((found) => Object.values(COLUMNS).map((cell) => cell(found)));
      if (rows.length > 0) yield Buffer.from(writeSpreadsheet(rows));
      after = page.after;
    }
  }
  return { name: `cases-${session.today}.csv`, content: content() };
}
