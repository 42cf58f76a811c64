import type { ReactNode } from 'react';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { RunView, SubmissionView } from '../../../schemas/nz-gas/allocation/api.ts';
import { TIMETABLED_STAGES } from '../../../schemas/nz-gas/allocation/codes.ts';
import { useGet } from '../../core/api/queries.ts';
import { type Listing, withQuery } from '../../core/api/request.ts';
import { DeadlineBadge, showDue } from '../../core/cases/attention.tsx';
import { count, inWords } from '../../core/format.ts';
import { Badge, Card } from '../../core/ui/page.tsx';
import { Loaded } from '../../core/ui/states.tsx';
import { Table } from '../../core/ui/table.tsx';
import { API } from './paths.ts';

const DUTIES = [...TIMETABLED_STAGES.map((stage) => `${stage}Submission`), 'readingFrequency', 'asBilled'];
const RETURNS: Record<string, string> = { GAS070: 'asBilled', GAS080: 'readingFrequency' };

/** Who has sent what, for each stage. A file belongs to the first stage that had not yet been run when it came. */
export function Submissions({
  period,
  cycle,
  runs,
}: {
  period: string;
  cycle: CaseView | undefined;
  runs: RunView[];
}): ReactNode {
  const query = useGet<Listing<SubmissionView>>(withQuery(`${API}/submissions`, { period }));
  const deadlines = cycle?.deadlines.filter(({ type }) => DUTIES.includes(type)) ?? [];
  const whose = ({ retailer, sender }: SubmissionView): string => retailer ?? sender;

  function dutyOf({ type, receivedAt }: SubmissionView): string {
    const wasRun = (stage: string): boolean =>
      runs.some(
        (run) => run.stage === stage && run.status === 'published' && (run.frozenAt ?? '') < receivedAt,
      );
    return RETURNS[type] ?? `${TIMETABLED_STAGES.find((stage) => !wasRun(stage)) ?? 'final'}Submission`;
  }

  function cell(items: SubmissionView[], party: string, duty: string): ReactNode {
    const deadline = deadlines.findLast(({ type, owedBy }) => type === duty && owedBy === party);
    const sent = items.filter((each) => whose(each) === party && dutyOf(each) === duty);
    const types = new Set(sent.map(({ type }) => type));
    const warnings = sent.flatMap((each) => each.warnings).length;
    return (
      <span className="row tight">
        {deadline &&
          (deadline.status === 'running' ? (
            <span className="muted">Due {showDue(deadline, 'nz')}</span>
          ) : (
            <DeadlineBadge deadline={deadline} />
          ))}
        {[...types].sort().join(' ')}
        {warnings > 0 && <Badge tone="warn">{count(warnings, 'warning')}</Badge>}
      </span>
    );
  }

  return (
    <Card title="Submissions" flush>
      <Loaded query={query}>
        {({ items }) => (
          <Table
            rows={[...new Set([...deadlines.map(({ owedBy }) => owedBy), ...items.map(whose)])].sort()}
            empty="Nothing has been sent for this month, and nothing is owed yet."
            columns={[
              { title: 'From', kind: 'code', cell: (party) => <strong>{party}</strong> },
              ...DUTIES.map((duty) => ({
                title: inWords(duty.replace('Submission', '')),
                cell: (party: string) => cell(items, party, duty),
              })),
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
