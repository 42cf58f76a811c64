import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { allows, type JobAction } from '../../../schemas/core/runs/lifecycle.ts';
import type { RunView } from '../../../schemas/nz-gas/allocation/api.ts';
import { isStage } from '../../../schemas/nz-gas/allocation/job.ts';
import { request } from '../../core/api/request.ts';
import { FormButton } from '../../core/ui/dialog.tsx';
import { Field } from '../../core/ui/field.tsx';
import type { Values } from '../../core/ui/values.ts';
import { useActsAsAgent } from './agent.ts';
import { API, runPage } from './paths.ts';

const ACTIONS: Record<JobAction, { label: string; submit: string; effect: string; done: string }> = {
  approve: {
    label: 'Approve',
    submit: 'Approve and publish',
    effect: 'Its results and reports go to every participant as they stand.',
    done: 'is approved',
  },
  retry: {
    label: 'Retry',
    submit: 'Retry the run',
    effect: 'The work is done again as a new run, with the submissions and reference data of now.',
    done: 'is doing the work',
  },
  hold: {
    label: 'Hold',
    submit: 'Hold the run',
    effect: 'It publishes nothing until it is approved. Its deadline still runs.',
    done: 'will wait for approval',
  },
  cancel: {
    label: 'Cancel run',
    submit: 'Cancel the run',
    effect: 'Nothing is published, and its results are discarded. A stage that is owed stays owed.',
    done: 'is cancelled',
  },
};

/** A button for each thing that can be done to a job in its present status. */
export function RunActions({ run }: { run: RunView }): ReactNode {
  const [, navigate] = useLocation();
  if (!useActsAsAgent()) return null;

  async function act(action: JobAction, values: Values): Promise<string> {
    const { id } = await request<RunView>('POST', `${API}/runs/${run.id}/${action}`, values);
    if (id !== run.id) navigate(runPage(id));
    return `Run ${id} ${ACTIONS[action].done}.`;
  }

  return (Object.keys(ACTIONS) as JobAction[])
    .filter(
      (action) => allows(action, run.status) && (action !== 'hold' || (isStage(run.stage) && !run.hold)),
    )
    .map((action) => {
      const { label, submit, effect } = ACTIONS[action];
      return (
        <FormButton
          key={action}
          className={action === 'approve' || action === 'retry' ? 'primary' : undefined}
          label={label}
          title={submit}
          submit={submit}
          onSubmit={(values) => act(action, values)}
        >
          <p>{effect}</p>
          <Field name="reason" label="Reason" hint="It goes on the timeline and in the audit log." />
        </FormButton>
      );
    });
}
