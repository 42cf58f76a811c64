import type { ReactNode } from 'react';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { useGet } from '../api/queries.ts';
import { type Listing, withQuery } from '../api/request.ts';
import { caseLink } from '../ui/case-link.tsx';
import { Card } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { Table } from '../ui/table.tsx';
import { Attention, nextDeadline, showDue } from './attention.tsx';
import { type ShownCase, showStage, subjectOf, usePresent } from './presenter.ts';

const MOST_NAMED = 3;

function waitingOn({ stuck, waitingOn: parties }: CaseView): string {
  const codes = stuck?.mustAct ?? parties;
  return codes.length > MOST_NAMED ? `${codes.length} parties` : codes.join(', ');
}

function due(found: ShownCase): string {
  const next = nextDeadline(found);
  return next ? showDue(next, found.calendar) : '';
}

export function CaseTable({
  cases,
  empty,
  brief,
}: {
  cases: CaseView[];
  empty: ReactNode;
  brief?: boolean;
}): ReactNode {
  const present = usePresent();
  return (
    <Table<ShownCase>
      rows={cases.map(present)}
      empty={empty}
      columns={[
        { title: 'Case', kind: 'code', cell: ({ id }) => caseLink(id) },
        { title: 'Subject', kind: 'code', cell: (found) => subjectOf(found).text },
        { title: 'Stage', cell: (found) => showStage(found) },
        !brief && {
          title: 'Parties',
          cell: (found) => found.presenter.parties?.(found) ?? Object.values(found.parties).join(' → '),
        },
        { title: 'Waiting on', cell: waitingOn },
        !brief && { title: 'Due', kind: 'code', cell: due },
        { title: 'Attention', cell: (found) => <Attention of={found} /> },
      ]}
    />
  );
}

/** The viewer's cases about one subject, such as a site. */
export function CasesAt({ subject, noun }: { subject: string; noun: string }): ReactNode {
  return (
    <Card title="Cases" flush>
      <Loaded query={useGet<Listing<CaseView>>(withQuery('/v1/cases', { subject }))}>
        {({ items }) => <CaseTable cases={items} empty={`You are party to no case for this ${noun}.`} />}
      </Loaded>
    </Card>
  );
}
