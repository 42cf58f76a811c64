import { STATUS_CHANGES } from '../../../schemas/au-gas/registry/codes.ts';
import { AU_REGISTRY, type Site, type StatusChange } from '../../../schemas/au-gas/registry/site.ts';
import type { Case } from '../../../schemas/core/cases/case.ts';
import { casesOf } from './step.ts';

export const awaitsRead = ({ stage }: StatusChange): boolean => stage === 'awaitingRead';

export const openStatusChanges = (site: Site): StatusChange[] =>
  casesOf<StatusChange>(site, AU_REGISTRY).filter(awaitsRead);

export function caseOf(current: StatusChange, { mirn, region }: Site): Case {
  const { caseId, stage, network, retailer, status, doneOn, cause, deadlines } = current;
  return {
    id: caseId,
    market: region,
    kind: AU_REGISTRY,
    subject: mirn,
    stage,
    open: awaitsRead(current),
    parties: { network, retailer },
    waitingOn: awaitsRead(current) ? [network] : [],
    stall: null,
    facts: { region, change: STATUS_CHANGES[status].name, doneOn, cause },
    deadlines,
  };
}
