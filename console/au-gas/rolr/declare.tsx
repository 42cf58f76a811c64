import { type ReactNode, useState } from 'react';
import { wireDate } from '../../../schemas/au-gas/registry/fields.ts';
import { REGIONS, type Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Declaration, RolrPreview } from '../../../schemas/au-gas/rolr/api.ts';
import { optional } from '../../../schemas/core/layouts/field.ts';
import { participantCode } from '../../../schemas/core/participants.ts';
import { ApiError, request, withQuery } from '../../core/api/request.ts';
import { useViewer } from '../../core/api/session.ts';
import { showDate } from '../../core/format.ts';
import type { AskedFields } from '../../core/ui/asked.ts';
import { DeclaredFields } from '../../core/ui/declared-fields.tsx';
import { Form } from '../../core/ui/form.tsx';
import { MessageButton, type MessageForm } from '../../core/ui/message-button.tsx';
import { Card } from '../../core/ui/page.tsx';
import type { Values } from '../../core/ui/values.ts';
import { regionPath } from '../registry/paths.ts';
import { Preview } from './preview.tsx';

const FIELDS: AskedFields = {
  failed: { ...participantCode('Failed Retailer'), ask: 'Failed retailer', hint: 'Its participant code' },
  transferDay: wireDate('Transfer Day'),
  lastResort: { ...optional(participantCode('Last Resort')), hint: 'In place of each gas zone’s own' },
};

function declaration(region: Region, terms: Declaration): MessageForm {
  return {
    label: 'Declare the event',
    lead: `${terms.failed.toUpperCase()} is suspended in ${REGIONS[region].name} at once, and its customers move on the gas day of ${showDate(terms.transferDay)}. This cannot be undone.`,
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
