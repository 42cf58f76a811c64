import type { ReactNode } from 'react';
import type { StageHold } from '../../../schemas/nz-gas/allocation/api.ts';
import { ANALYSTS, STAGES } from '../../../schemas/nz-gas/allocation/codes.ts';
import { useItems } from '../../core/api/queries.ts';
import { request, withQuery } from '../../core/api/request.ts';
import { useViewer } from '../../core/api/session.ts';
import { inWords } from '../../core/format.ts';
import { showDecision } from '../../core/runs/notices.tsx';
import { FormButton } from '../../core/ui/dialog.tsx';
import { Field } from '../../core/ui/field.tsx';
import { optionsOf } from '../../core/ui/options.ts';
import { Notice } from '../../core/ui/page.tsx';
import type { Values } from '../../core/ui/values.ts';
import { useActsAsAgent } from './agent.ts';
import { API } from './paths.ts';

export function HoldStage({ period, stage }: { period: string; stage: string | undefined }): ReactNode {
  if (!useActsAsAgent()) return null;
  async function hold(values: Values): Promise<string> {
    const held = await request<StageHold>('POST', `${API}/holds`, { ...values, period });
    return `The ${held.stage} allocation will wait for approval.`;
  }
  return (
    <FormButton
      label="Hold publication"
      title="Hold a stage for approval"
      submit="Hold the stage"
      onSubmit={hold}
    >
      <p>
        The stage is still run on time, but publishes nothing until it is approved. Its deadline still runs.
      </p>
      <Field name="stage" label="Stage" options={optionsOf(STAGES, inWords)} value={stage} />
      <Field name="reason" label="Reason" hint="It goes on the timeline and in the audit log." />
    </FormButton>
  );
}

/** The month's stages whose runs will wait for approval. */
export function StageHolds({ period }: { period: string }): ReactNode {
  const acts = useActsAsAgent();
  const path = useViewer().is(...ANALYSTS) ? withQuery(`${API}/holds`, { period }) : null;
  async function lift(stage: string, values: Values): Promise<string> {
    await request('POST', `${API}/holds/lift`, { ...values, period, stage });
    return 'The hold is lifted.';
  }
  return useItems<StageHold>(path).map(({ stage, ...hold }) => (
    <Notice
      key={stage}
      tone="info"
      title={`The ${stage} allocation will wait for approval`}
      actions={
        acts && (
          <FormButton
            label="Lift hold"
            title="Lift the hold"
            submit="Lift the hold"
            onSubmit={(values) => lift(stage, values)}
          >
            <p>
              Later runs of the stage are published as usual. A run that is held already still needs approval.
            </p>
            <Field name="reason" label="Reason" />
          </FormButton>
        )
      }
    >
      {showDecision('Held', hold, 'nz')}
    </Notice>
  ));
}
