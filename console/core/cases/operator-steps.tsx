import type { ReactNode } from 'react';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { Receipt } from '../../../schemas/core/messages.ts';
import { DepartedContext } from '../api/acting.ts';
import { request } from '../api/request.ts';
import { SessionContext, useViewer } from '../api/session.ts';
import { FormButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import { Card } from '../ui/page.tsx';
import type { ShownCase } from './presenter.ts';

export function CloseCase({ of: { id, closable } }: { of: ShownCase }): ReactNode {
  if (!closable) return null;
  async function close(values: object): Promise<string> {
    const answer = await request<CaseView | Receipt>('POST', `/v1/cases/${id}/close`, values);
    return 'messageId' in answer
      ? 'The order is stored, and the case will close when a worker decides it.'
      : 'The case is closed, and its parties are told.';
  }
  return (
    <FormButton label="Close case" title={`Close ${id}`} onSubmit={close}>
      <p className="muted">
        What is under way is cancelled, and nothing more is owed. The register stays as it is. This cannot be
        undone.
      </p>
      <Field name="reason" label="Reason" hint="Every party to the case sees it." />
    </FormButton>
  );
}

/** The forms of each party that the case needs and whose role has ended, for the operator to send. */
export function ActForDeparted({ of: found }: { of: ShownCase }): ReactNode {
  const viewer = useViewer();
  const { Forms, DepartedForms = Forms } = found.presenter;
  if (!viewer.operates || !DepartedForms) return null;
  // The API asks only for `operations`, whichever right the participant's own users would need.
  const rights = [...viewer.rights, 'switching' as const];
  return found.stuck?.departed?.map((code) => (
    <Card key={code} title={`Act for ${code}`}>
      <SessionContext value={{ ...viewer, actingFor: code, rights }}>
        <DepartedContext value={code}>
          <div className="row">
            <DepartedForms of={found} />
          </div>
        </DepartedContext>
      </SessionContext>
    </Card>
  ));
}
