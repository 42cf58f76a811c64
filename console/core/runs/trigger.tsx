import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { type CalculationView, RUNS_PATH, type Triggered } from '../../../schemas/core/runs/api.ts';
import { request } from '../api/request.ts';
import { inWords } from '../format.ts';
import { FormButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import { optionsOf } from '../ui/options.ts';
import type { Values } from '../ui/values.ts';
import { runPage } from './presenter.ts';

interface TriggerProps {
  calculation: Pick<CalculationView, 'kind' | 'name'> & Partial<CalculationView>;
  /** The fields for its period, stage and options, if not the plain ones. */
  children?: ReactNode;
  pageOf?(id: string): string;
}

export function TriggerRun({ calculation, children, pageOf = runPage }: TriggerProps): ReactNode {
  const { kind, name, period, stages = [], options = [] } = calculation;
  const [, navigate] = useLocation();
  async function trigger(values: Values): Promise<string> {
    const { id, repeated } = await request<Triggered>('POST', RUNS_PATH, { ...values, kind });
    navigate(pageOf(id));
    return repeated
      ? `That stage had been triggered already, as run ${id}. Give a reason to run it again.`
      : `Run ${id} has started.`;
  }
  return (
    <FormButton
      className="primary"
      label={`Run ${name}`}
      title={`Run the ${name}`}
      submit="Start the run"
      onSubmit={trigger}
    >
      {children ?? (
        <>
          <Field name="period" type={period === 'day' ? 'date' : 'month'} label="Period" />
          {stages.length > 0 && <Field name="stage" label="Stage" options={optionsOf(stages, inWords)} />}
          {options.map((option) => (
            <Field key={option} name={option} label={inWords(option)} />
          ))}
        </>
      )}
      <Field name="rerun" label="Reason, if it is a re-run" />
      <Field
        name="hold"
        label="Hold for approval, because"
        hint="Unless it is held, its reports go to every participant as soon as it is done."
      />
    </FormButton>
  );
}
