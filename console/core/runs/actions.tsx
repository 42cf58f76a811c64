import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { RUNS_PATH, type RunView } from '../../../schemas/core/runs/api.ts';
import type { JobAction } from '../../../schemas/core/runs/lifecycle.ts';
import { request } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { FormButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import type { Values } from '../ui/values.ts';
import { runPage } from './presenter.ts';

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
    effect: 'The work is done again as a new run, with the inputs of now.',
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

/** A button for each thing that the viewer can do with a run in its present status. */
export function RunActions({ run }: { run: RunView }): ReactNode {
  const [, navigate] = useLocation();
  const { may } = useViewer();

  async function act(action: JobAction, values: Values): Promise<string> {
    const { id } = await request<RunView>('POST', `${RUNS_PATH}/${run.id}/${action}`, values);
    if (id !== run.id) navigate(runPage(id));
    return `Run ${id} ${ACTIONS[action].done}.`;
  }

  const buttons = (Object.keys(ACTIONS) as JobAction[])
    .filter((action) => may('allocation') && run.allowed.includes(action))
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
  return (
    <>
      {run.allowed.includes('export') && (
        <a className="button" href={`${RUNS_PATH}/${run.id}/inputs`} download>
          Export inputs
        </a>
      )}
      {buttons}
    </>
  );
}
