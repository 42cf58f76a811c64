import type { ReactNode } from 'react';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { MessageView } from '../../../schemas/core/messages.ts';
import { NZ_LABELS } from '../../nz-gas/service-request/fields.ts';
import { useGet } from '../api/queries.ts';
import { useViewer } from '../api/session.ts';
import { inWords, showValue } from '../format.ts';
import { Card, Facts } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { FIELDS, raisingMessage, valuesIn } from './as-sent.ts';

/** What the rest of the page says already, and what only addresses a message. */
const SAID = [
  ...['fileType', 'version', 'sender', 'sentOnBehalfOf', 'recipient', 'receivedOnBehalfOf', 'to', 'rowCount'],
  ...['number', 'jobType', 'job', 'jobId', 'providerReference', 'icp', 'checksum', 'caseId', 'sentAt'],
  ...['actionType', 'responseType', 'initiatedAt', 'accessedAt', 'processedAt'],
];

/** What the two parties have told each other, which the case itself never holds. */
export function Particulars({ of: found }: { of: CaseView }): ReactNode {
  const { actingFor } = useViewer();
  const { requester, provider } = found.parties;
  if (actingFor !== requester && actingFor !== provider)
    return (
      <Card title="The request">
        <p className="muted">
          Its details are withheld. Only {requester} and {provider} can read the address, contacts and notes.
        </p>
      </Card>
    );
  const asked = raisingMessage(found);
  const answered = found.timeline.findLast(
    ({ actor, messageId }) => actor === provider && messageId,
  )?.messageId;
  return (
    <>
      {asked && <Message title="The request" id={asked} />}
      {answered && <Message title={`The last word from ${provider}`} id={answered} />}
    </>
  );
}

function Message({ title, id }: { title: string; id: string }): ReactNode {
  const query = useGet<MessageView>(`/v1/messages/${id}`, 'fixed');
  return (
    <Card title={title}>
      <Loaded query={query}>
        {(message) => {
          const facts = factsIn(message);
          return facts.length > 0 ? (
            <Facts of={facts} />
          ) : (
            <p className="muted">It is on the timeline, as sent.</p>
          );
        }}
      </Loaded>
    </Card>
  );
}

function factsIn(message: MessageView): [string, string][] {
  const fields = FIELDS[message.type] ?? {};
  const order = Object.keys(fields);
  return Object.entries(valuesIn(message))
    .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
    .filter(([key]) => !SAID.includes(key))
    .map(([key, value]) => [
      NZ_LABELS[key] ?? inWords(key),
      fields[key]?.codes?.[String(value)] || showValue(value),
    ]);
}
