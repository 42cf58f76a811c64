import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { Triggered } from '../../../schemas/nz-gas/allocation/api.ts';
import { STAGES, TIMETABLED_STAGES } from '../../../schemas/nz-gas/allocation/codes.ts';
import { request } from '../../core/api/request.ts';
import { inWords } from '../../core/format.ts';
import { FormButton } from '../../core/ui/dialog.tsx';
import { Field } from '../../core/ui/field.tsx';
import { optionsOf } from '../../core/ui/options.ts';
import type { Values } from '../../core/ui/values.ts';
import { API, runPage } from './paths.ts';

export function TriggerRun({ period, stage }: { period: string; stage: string | undefined }): ReactNode {
  const [, navigate] = useLocation();
  async function trigger(values: Values): Promise<string> {
    const { id, repeated } = await request<Triggered>('POST', `${API}/runs`, values);
    navigate(runPage(id));
    return repeated
      ? `That stage had been triggered already, as run ${id}. Give a reason to run it again.`
      : `Run ${id} has started.`;
  }
  return (
    <FormButton
      className="primary"
      label="Run allocation"
      title="Run an allocation"
      submit="Start the run"
      onSubmit={trigger}
    >
      <Field name="period" type="month" label="Consumption period" value={period} />
      <Field name="stage" label="Stage" options={optionsOf(STAGES, inWords)} value={stage} />
      <Field
        name="replaces"
        label="A special allocation replaces"
        options={{ '': 'No stage', ...optionsOf(TIMETABLED_STAGES, inWords) }}
      />
      <Field name="rerun" label="Reason, if it is a re-run" />
      <Field
        name="hold"
        label="Hold for approval, because"
        hint="Unless it is held, its reports go to every participant as soon as it is done."
      />
    </FormButton>
  );
}
