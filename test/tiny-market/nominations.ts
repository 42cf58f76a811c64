import { endDeadlines, startDeadline, withDeadlines } from '../../rules/core/cases/deadlines.ts';
import { accept } from '../../rules/core/decision.ts';
import { headsTable, readTable } from '../../rules/core/files/tables.ts';
import { calendarOf } from '../../rules/core/time/calendar.ts';
import { fault, refuse } from '../../schemas/core/faults.ts';
import { FAULTS, NOMINATION, NOMINATIONS, TINY } from './schemas.ts';

/** The file type: each row is a shipper's nomination for a gas day. */
export function readNominations(rows) {
  if (!rows[0] || !headsTable(NOMINATIONS, rows[0])) return null;
  const read = readTable(NOMINATIONS, rows);
  const messages = (read.value ?? []).map(({ line, raw, record }) => ({
    type: 'nominate',
    raw,
    lines: { '': line },
    ...(record.ok
      ? { subject: record.value.gasDay, body: record.value }
      : { subject: null, faults: record.faults }),
  }));
  return { type: NOMINATIONS.name, userReference: null, faults: read.faults ?? [], messages };
}

const noteOf = ({ id, type, sender }, summary) => ({ type, summary, actor: sender, messageId: id });

/** The case: the pipeline has one business day to confirm a nomination. */
export const nominations = {
  kind: NOMINATION,
  rules: {
    nominate(step) {
      const { id, sender, body, receivedAt, refData } = step;
      const from = calendarOf('wa', refData).dateAt(receivedAt);
      const term = { rule: 'businessDaysAfter', calendar: 'wa', from, businessDays: 1 };
      const due = startDeadline(
        { type: 'confirmation', owedBy: body.pipeline, threshold: null, term },
        refData,
      );
      const opened = {
        caseId: `NOM-${id}`,
        ...body,
        shipper: sender,
        stage: 'nominated',
        deadlines: withDeadlines([], due),
      };
      return accept(
        [{ case: opened, note: noteOf(step, `${sender} nominated ${body.quantity} GJ`) }],
        opened.caseId,
      );
    },

    confirm(step) {
      const { sender, body, receivedAt, refData, cases } = step;
      const waiting = cases.find(
        ({ stage, shipper, pipeline }) =>
          stage === 'nominated' && shipper === body.shipper && pipeline === sender,
      );
      if (!waiting) return refuse(fault(FAULTS.notWaiting, 'shipper'));
      const deadlines = endDeadlines(waiting.deadlines, receivedAt, 'met', refData);
      const confirmed = { ...waiting, stage: 'confirmed', deadlines };
      return accept([{ case: confirmed, note: noteOf(step, `${sender} confirmed it`) }], waiting.caseId);
    },
  },
  close: (current) => [{ case: { ...current, stage: 'closed' } }],
  caseOf: ({ caseId, gasDay, stage, shipper, pipeline, quantity, deadlines }) => ({
    id: caseId,
    market: TINY,
    kind: NOMINATION,
    subject: gasDay,
    stage,
    open: stage === 'nominated',
    parties: { shipper, pipeline },
    waitingOn: stage === 'nominated' ? [pipeline] : [],
    stall: null,
    facts: { quantity: `${quantity} GJ` },
    deadlines,
  }),
};
