import { type ReactNode, useState } from 'react';
import { wireDate } from '../../schemas/au-registry/fields.ts';
import type { Region } from '../../schemas/au-registry/regions.ts';
import type { Declaration, RolrPreview } from '../../schemas/au-rolr/api.ts';
import { optional } from '../../schemas/layouts/field.ts';
import { participantCode } from '../../schemas/participants.ts';
import { ApiError, request, withQuery } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { regionPath } from '../au-registry/paths.ts';
import { showDate } from '../format.ts';
import { REGION_NAMES } from '../market/markets.ts';
import type { AskedFields } from '../ui/asked.ts';
import { DeclaredFields } from '../ui/declared-fields.tsx';
import { Form } from '../ui/form.tsx';
import { MessageButton, type MessageForm } from '../ui/message-button.tsx';
import { Card } from '../ui/page.tsx';
import type { Values } from '../ui/values.ts';
import { Preview } from './preview.tsx';

const FIELDS: AskedFields = {
  failed: { ...participantCode('Failed Retailer'), ask: 'Failed retailer', hint: 'Its participant code' },
  transferDay: wireDate('Transfer Day'),
  lastResort: { ...optional(participantCode('Last Resort')), hint: 'In place of each gas zone’s own' },
};

function declaration(region: Region, terms: Declaration): MessageForm {
  return {
    label: 'Declare the event',
    lead: `${terms.failed.toUpperCase()} is suspended in ${REGION_NAMES[region]} at once, and its customers move on the gas day of ${showDate(terms.transferDay)}. This cannot be undone.`,
    path: `${regionPath(region)}/rolr`,
    given: terms,
  };
}

/** An event can be declared only on the terms of the preview that is showing. */
export function Declare({ region }: { region: Region }): ReactNode {
  const { may } = useViewer();
  const [shown, setShown] = useState<{ terms: Declaration; preview: RolrPreview }>();

  async function tryOut(values: Values): Promise<void> {
    const terms = values as Declaration;
    setShown(undefined);
    const preview = await request<RolrPreview>('GET', withQuery(`${regionPath(region)}/rolr/preview`, terms));
    if (preview.errors.length > 0) throw new ApiError(422, preview.errors);
    setShown({ terms, preview });
  }

  return (
    <>
      <Card title="A new event">
        <Form submit="Preview" onSubmit={tryOut} onChange={() => setShown(undefined)}>
          <DeclaredFields fields={FIELDS} />
        </Form>
      </Card>
      {shown && (
        <Preview
          {...shown}
          region={region}
          actions={
            may('operations') && <MessageButton className="primary" form={declaration(region, shown.terms)} />
          }
        />
      )}
    </>
  );
}
