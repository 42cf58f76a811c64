import { AU_REGISTRY, type StatusChange } from '../../../schemas/au-gas/registry/site.ts';
import { awaitsRead, caseOf } from './case.ts';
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
    MIRNStatusUpdate: decideStatusChange,
    DataChange: decideDataChange,
    DetailsChange: decideDetails,
    RegisterCorrection: decideCorrection,
    MeterRead: decideRead,
  },
  isOpen: awaitsRead,
  follow: followRead,
  lapse: missMeterData,
  close: (current, context) => cancel(current, 'the operator closed it', context),
  caseOf,
};
