import type { ReactNode } from 'react';
import { NZ_ALLOCATION, STAGES, TIMETABLED_STAGES } from '../../../schemas/nz-gas/allocation/codes.ts';
import { inWords } from '../../core/format.ts';
import { TriggerRun } from '../../core/runs/trigger.tsx';
import { Field } from '../../core/ui/field.tsx';
import { optionsOf } from '../../core/ui/options.ts';
import { runPage } from './paths.ts';

export function TriggerAllocation({ period, stage }: { period: string; stage?: string }): ReactNode {
  return (
    <TriggerRun calculation={{ kind: NZ_ALLOCATION, name: 'allocation' }} pageOf={runPage}>
      <Field name="period" type="month" label="Consumption period" value={period} />
      <Field name="stage" label="Stage" options={optionsOf(STAGES, inWords)} value={stage} />
      <Field
        name="replaces"
        label="A special allocation replaces"
        options={{ '': 'No stage', ...optionsOf(TIMETABLED_STAGES, inWords) }}
      />
    </TriggerRun>
  );
}
