import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'wouter';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { useGet } from '../api/queries.ts';
import { InMarket, useNames, useViewer } from '../api/session.ts';
import { inWords, showInstant, showValue } from '../format.ts';
import { Badge, Card, Facts, Page } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { Attention } from './attention.tsx';
import { Deadlines } from './deadlines.tsx';
import { Deliveries } from './deliveries.tsx';
import { AddNote, NextStep } from './next-step.tsx';
import { ActForDeparted, CloseCase } from './operator-steps.tsx';
import { type ShownCase, showStage, subjectOf, usePresent } from './presenter.ts';
import { Timeline } from './timeline.tsx';

export function CasePage(): ReactNode {
  const { id = '' } = useParams();
  const query = useGet<CaseView>(`/v1/cases/${encodeURIComponent(id)}`);
  const present = usePresent();
  const found = query.data && present(query.data);
  const viewer = useViewer();
  const subject = found && subjectOf(found);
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
        (found.presenter.lead?.(found) ?? (
          <>
            {found.presenter.name} of{' '}
            {subject.href ? <Link href={subject.href}>{subject.text}</Link> : subject.text}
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
        {() =>
          found && (
            <InMarket value={found.market}>
              <NextStep of={found} />
              <ActForDeparted of={found} />
              <div className="columns even">
                <div className="stack">
                  <Timeline of={found} />
                  <Details of={found} />
                </div>
                <div className="stack">
                  {found.presenter.panel?.(found)}
                  <Deadlines of={found} />
                </div>
              </div>
              <Deliveries of={found} />
            </InMarket>
          )
        }
      </Loaded>
    </Page>
  );
}

function Details({ of: found }: { of: ShownCase }): ReactNode {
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
          ['Market', found.marketName],
          ['Opened', showInstant(openedAt, found.calendar)],
          ...(found.presenter.facts?.(found) ??
            Object.entries(facts)
              .filter(([name]) => name !== 'region' && name !== 'market')
              .map(([name, value]): [string, string] => [
                inWords(name),
                found.presenter.words?.[value ?? ''] ?? showValue(value),
              ])),
        ]}
      />
    </Card>
  );
}
