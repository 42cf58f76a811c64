import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import type { MirnView } from '../../../schemas/au-gas/registry/api.ts';
import { useGet } from '../../core/api/queries.ts';
import { isWithheld, withQuery } from '../../core/api/request.ts';
import { useToday, useViewer } from '../../core/api/session.ts';
import { CasesAt } from '../../core/cases/case-table.tsx';
import { FilterDate, useFilters } from '../../core/ui/filters.tsx';
import { MessageButtons } from '../../core/ui/message-button.tsx';
import { Notice, Page } from '../../core/ui/page.tsx';
import { Loaded } from '../../core/ui/states.tsx';
import { RaiseAtMirn } from '../service-request/raise-buttons.tsx';
import { correction, dataChange, statusChange } from './forms.ts';
import { History, Reads } from './history.tsx';
import { mirnPath } from './paths.ts';
import { useRegion } from './regions.ts';
import { Standing } from './standing.tsx';

export function MirnPage(): ReactNode {
  const { mirn = '' } = useParams();
  const { region, names } = useRegion();
  const at = { region, mirn };
  const { on } = useFilters().values;
  const { actingFor, may } = useViewer();
  const today = useToday(region);
  const present = useGet<MirnView>(mirnPath(at)).data;
  const state = useGet<MirnView>(withQuery(mirnPath(at), { on }));
  const maintained = present?.network === actingFor && may('switching') ? present : undefined;
  const inService = maintained?.status === 'Deregistered' ? undefined : maintained;
  const undoable = maintained && ['DCR006', 'DCR007'].includes(maintained.reason);
  const forms = [
    inService && statusChange(inService, today),
    inService && dataChange(inService, today),
    undoable && correction(maintained),
  ];
  return (
    <Page
      title={mirn}
      lead={`A MIRN in ${names[region]}`}
      actions={
        <>
          <FilterDate today={today} />
          <MessageButtons forms={forms} />
          <RaiseAtMirn at={at} site={present} />
        </>
      }
    >
      {isWithheld(state.error) ? (
        <Notice tone="plain" title="There is no standing data for you on this day.">
          A registered MIRN is shown to its retailer and network operator of the day.
        </Notice>
      ) : (
        <Loaded query={state}>
          {(site) => <Standing site={site} on={on ?? today} edits={Boolean(inService)} />}
        </Loaded>
      )}
      <CasesAt subject={mirn} noun="MIRN" />
      <History at={at} />
      <Reads at={at} enters={Boolean(maintained)} />
    </Page>
  );
}
