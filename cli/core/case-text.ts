import type { CaseView, DeadlineView } from '../../schemas/core/cases/api.ts';
import { table } from './table.ts';

export function describeCases(cases: CaseView[]): string {
  if (cases.length === 0) return 'No cases.';
  const rows = cases.map((each) => [
    each.id,
    each.subject,
    each.stage,
    Object.values(each.parties).join(' > '),
    each.waitingOn.join(' '),
    nextDue(each),
    [breaches(each), each.stuck && `Stuck: ${each.stuck.reason}`].filter(Boolean).join(' '),
  ]);
  return table([['CASE', 'SUBJECT', 'STAGE', 'PARTIES', 'WAITING ON', 'DUE', 'ATTENTION'], ...rows]);
}

export function describeCase(shown: CaseView): string {
  const facts = Object.entries({
    ...shown.parties,
    ...shown.facts,
    stuck: shown.stuck?.reason,
    workflow: shown.workflowUrl ?? shown.workflowId,
  });
  return [
    `${shown.id}: ${shown.kind} of ${shown.subject}, ${shown.stage}`,
    table(facts.flatMap(([name, value]) => (value ? [[name, value]] : []))),
    table([
      ['DEADLINE', 'OWED BY', 'DUE', 'STATUS'],
      ...shown.deadlines.map((each) => [each.type, each.owedBy, each.dueDate, statusOf(each)]),
    ]),
    table([
      ['WHEN (UTC)', 'BY', 'WHAT', ''],
      ...shown.timeline.map(({ at, actor, type, summary }) => [at.slice(0, 19), actor ?? '', type, summary]),
    ]),
  ].join('\n\n');
}

function nextDue({ deadlines }: CaseView): string {
  const owed = deadlines.filter(({ settledAt, suspended }) => !settledAt && !suspended);
  return owed.map(({ dueDate }) => dueDate).sort()[0] ?? '';
}

function breaches({ deadlines }: CaseView): string {
  const breached = deadlines.filter(({ status }) => status === 'breached');
  return breached.length > 0
    ? `Breached: ${breached.map(({ type, daysOverdue }) => `${type} +${daysOverdue}`).join(', ')}.`
    : '';
}

function statusOf({ status, suspended, daysOverdue, withinThreshold }: DeadlineView): string {
  if (status !== 'breached') return suspended ? 'suspended' : status;
  return `breached, business days overdue: ${daysOverdue}${withinThreshold ? ' (within threshold)' : ''}`;
}
