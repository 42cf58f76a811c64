import { REGISTER_EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import { AU_REGISTRY, type StatusChange } from '../../../schemas/au-gas/registry/site.ts';
import { awaitsRead, caseOf } from './case.ts';
import { onOwnSite } from './checks.ts';
import { decideConnection } from './connection.ts';
import { decideCorrection } from './corrections.ts';
import { decideDataChange, decideDetails } from './data-changes.ts';
import { cancel, followRead, missMeterData } from './progress.ts';
import { decideRead } from './reads.ts';
import { decideStatusChange } from './status-changes.ts';
import type { SiteProcess } from './step.ts';

export const auRegistry: SiteProcess<StatusChange> = {
  kind: AU_REGISTRY,
  rules: {
    MeterFix: decideConnection,
    MIRNStatusUpdate: onOwnSite(decideStatusChange),
    DataChange: onOwnSite(decideDataChange, REGISTER_EVENTS.changerNotNetwork),
    DetailsChange: onOwnSite(decideDetails),
    RegisterCorrection: onOwnSite(decideCorrection),
    MeterRead: decideRead,
  },
  isOpen: awaitsRead,
  follow: followRead,
  lapse: missMeterData,
  close: (current, context) => cancel(current, 'the operator closed it', context),
  caseOf,
};
