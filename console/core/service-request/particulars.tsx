import type { ReactNode } from 'react';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { MessageView } from '../../../schemas/core/messages.ts';
import { useGet } from '../api/queries.ts';
import { useViewer } from '../api/session.ts';
import { inWords, showValue } from '../format.ts';
import { Card, Facts } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { type MessageReader, raisingMessage, valuesIn } from './as-sent.ts';

const HIDDEN = ['number', 'job', 'providerReference', 'caseId', 'sentAt'];

/** What the two parties have told each other, which the case itself never holds. */
export function Particulars({ of: found, reader }: { of: CaseView; reader: MessageReader }): ReactNode {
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
      {asked && <Message title="The request" id={asked} reader={reader} />}
      {answered && <Message title={`The last word from ${provider}`} id={answered} reader={reader} />}
    </>
  );
}

function Message({ title, id, reader }: { title: string; id: string; reader: MessageReader }): ReactNode {
  const query = useGet<MessageView>(`/v1/messages/${id}`, 'fixed');
  return (
    <Card title={title}>
      <Loaded query={query}>
        {(message) => {
          const facts = factsIn(message, reader);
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

function factsIn(message: MessageView, reader: MessageReader): [string, string][] {
  const fields = reader.fields[message.type] ?? {};
  const order = Object.keys(fields);
  return Object.entries(valuesIn(message, reader))
    .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
    .filter(([key]) => ![...HIDDEN, ...reader.hidden].includes(key))
    .map(([key, value]) => [
      reader.labels?.[key] ?? inWords(key),
      fields[key]?.codes?.[String(value)] || showValue(value),
    ]);
}
