import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'wouter';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { useGet } from '../api/queries.ts';
import { useNames, useViewer } from '../api/session.ts';
import { inWords, showInstant, showValue } from '../format.ts';
import { Badge, Card, Facts, Page } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { Attention } from './attention.tsx';
import { Deadlines } from './deadlines.tsx';
import { Deliveries } from './deliveries.tsx';
import { AddNote, NextStep } from './next-step.tsx';
import { ActForDeparted, CloseCase } from './operator-steps.tsx';
import { marketOf, presenterOf, showStage } from './presenter.ts';
import { Timeline } from './timeline.tsx';

export function CasePage(): ReactNode {
  const { id = '' } = useParams();
  const query = useGet<CaseView>(`/v1/cases/${encodeURIComponent(id)}`);
  const found = query.data;
  const viewer = useViewer();
  const subject = found && presenterOf(found).subject(found);
  const Panel = found && presenterOf(found).Panel;
  return (
    <Page
      title={id}
      badges={
        found && (
          <>
            <Badge>{showStage(found)}</Badge>
            <Attention of={found} />
          </>
        )
      }
      lead={
        found &&
        subject &&
        (presenterOf(found).lead?.(found) ?? (
          <>
            {presenterOf(found).name} of <Link href={subject.href}>{subject.text}</Link>
          </>
        ))
      }
      actions={
        found && (
          <>
            {viewer.operates && <AddNote of={found} />}
            {viewer.operates && <CloseCase of={found} />}
            {found.workflowUrl && viewer.is('operator') && (
              <a className="button" href={found.workflowUrl} target="_blank" rel="noreferrer">
                Workflow in Temporal <ExternalLink />
              </a>
            )}
          </>
        )
      }
    >
      <Loaded query={query}>
        {(shown) => (
          <>
            <NextStep of={shown} />
            <ActForDeparted of={shown} />
            <div className="columns even">
              <div className="stack">
                <Timeline of={shown} />
                <Details of={shown} />
              </div>
              <div className="stack">
                {Panel && <Panel of={shown} />}
                <Deadlines of={shown} />
              </div>
            </div>
            <Deliveries of={shown} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Details({ of: found }: { of: CaseView }): ReactNode {
  const { parties, facts, openedAt } = found;
  const names = useNames();
  return (
    <Card title="Details">
      <Facts
        of={[
          ...Object.entries(parties).map(([part, code]): [string, string] => [
            inWords(part),
            names[code] ?? code,
          ]),
          ['Opened', showInstant(openedAt, marketOf(found))],
          ...(presenterOf(found).facts?.(found) ??
            Object.entries(facts).map(([name, value]): [string, string] => [
              inWords(name),
              presenterOf(found).words?.[value ?? ''] ?? showValue(value),
            ])),
        ]}
      />
    </Card>
  );
}
