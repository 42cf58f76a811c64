import { REGISTER_EVENTS as EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import {
  DataChange,
  DetailsChange,
  METER_FIX,
  NewConnection,
  RegisterCorrection,
  STATUS_UPDATE,
} from '../../../schemas/au-gas/registry/messages.ts';
import { AU_REGISTRY as kind } from '../../../schemas/au-gas/registry/site.ts';
import type { Inbound } from '../asexml/arrival.ts';

/** By the last step of each one's route. */
export const REGISTER_MESSAGES = {
  connections: {
    type: 'MeterFix',
    title: 'New connection (COM-DP)',
    kind,
    schema: NewConnection,
    transaction: METER_FIX,
    events: { meterType: EVENTS.meterType, status: EVENTS.status, date: EVENTS.connectionDate },
  },
  'status-changes': {
    type: 'MIRNStatusUpdate',
    title: 'Disconnection, reconnection or permanent removal (DIS-CON, REC-CON, PR-CON)',
    kind,
    schema: STATUS_UPDATE.schema,
    transaction: STATUS_UPDATE,
    events: { status: EVENTS.status },
  },
  'data-changes': { type: 'DataChange', title: 'Change of standing data (DCN)', kind, schema: DataChange },
  details: {
    type: 'DetailsChange',
    title: 'Change of address or meter details',
    kind,
    schema: DetailsChange,
  },
  corrections: {
    type: 'RegisterCorrection',
    title: 'Undo a new connection or a permanent removal (ECNND)',
    kind,
    schema: RegisterCorrection,
  },
} satisfies Record<string, Inbound>;
