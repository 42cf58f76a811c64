import { optional } from '../../core/layouts/field.ts';
import { oneOf, optionalText, word } from '../../core/layouts/fields.ts';
import { EVENT } from '../asexml/events.ts';
import { gasType, nillable, repeated, transaction } from '../asexml/transaction.ts';
import { checksum, gboId, mirn, reference, wireDate } from '../registry/fields.ts';
import { PARTY_ROLES, TRANSFER_REASONS, TRANSFER_STAGES } from './transfer.ts';

const cats = (element: string, version: string) => ({ element, version, group: 'CATS' }) as const;
const STANDING_DATA = { NMIStandingData: gasType('GasStandingData') };
const roleStatus = (path: string) => oneOf(path, { N: 'New', C: 'Current' });
const objectionCode = (path: string) => oneOf(path, { DECLINED: 'The role gives its meaning' });
const events = repeated('Event', EVENT, { least: 1, most: 20 });

/** TFR-REQ and ECNET */
export const CHANGE_REQUEST = transaction(
  cats('CATSChangeRequest', 'r4'),
  {
    changeReason: oneOf('ChangeReasonCode', TRANSFER_REASONS),
    proposedDate: wireDate('ProposedDate'),
    mirn: mirn('NMIStandingData/NMI'),
    checksum: checksum('NMIStandingData/NMI/@checksum'),
  },
  STANDING_DATA,
);

export const CHANGE_RESPONSE = transaction(cats('CATSChangeResponse', 'r4'), {
  requestId: reference('RequestID'),
  events,
});

/** TFR-WREQ and ECNET-WDR */
export const CHANGE_WITHDRAWAL = transaction(cats('CATSChangeWithdrawal', 'r4'), {
  requestId: reference('RequestID'),
});

const OBJECTION = {
  requestId: reference('InitiatingRequestID'),
  role: oneOf('Role', PARTY_ROLES),
  objectionCode: objectionCode('ObjectionCode'),
};

export const OBJECTION_REQUEST = transaction(cats('CATSObjectionRequest', 'r4'), OBJECTION);

export const OBJECTION_RESPONSE = transaction(cats('CATSObjectionResponse', 'r4'), {
  objectionId: reference('ObjectionID'),
  events,
});

export const OBJECTION_WITHDRAWAL = transaction(cats('CATSObjectionWithdrawal', 'r4'), {
  objectionId: reference('ObjectionID'),
  ...OBJECTION,
});

/** TFR-ALERT-CU and TFR-ALERT-IU */
export const CHANGE_ALERT = transaction(cats('CATSChangeAlert', 'r9'), {
  requestId: reference('InitiatingRequestID'),
  role: oneOf('Role', { USER: PARTY_ROLES.USER }),
  roleStatus: oneOf('RoleStatus', { C: 'Current' }),
  participant: gboId('Participant'),
  events: repeated(
    'Event',
    { ...EVENT, explanation: optionalText('Explanation', 250) },
    { least: 1, most: 20 },
  ),
});

/** TFR-MAR-NOTF */
export const DATA_REQUEST = transaction(
  cats('CATSDataRequest', 'r7'),
  {
    role: oneOf('Role', { GRMS: 'The market system' }),
    roleStatus: roleStatus('RoleStatus'),
    requestId: reference('InitiatingRequestID'),
    mirn: mirn('NMIStandingData/NMI'),
    checksum: checksum('NMIStandingData/NMI/@checksum'),
  },
  STANDING_DATA,
);

const DATA = 'ChangeRequest/ChangeData';

export const NOTIFICATION = transaction(
  cats('CATSNotification', 'r10'),
  {
    role: oneOf('Role', PARTY_ROLES),
    roleStatus: roleStatus('RoleStatus'),
    participant: nillable(optional(gboId('ChangeRequest/Participant'))),
    requestId: reference('ChangeRequest/RequestID'),
    status: oneOf('ChangeRequest/ChangeStatusCode', TRANSFER_STAGES),
    changeReason: oneOf(`${DATA}/ChangeReasonCode`, TRANSFER_REASONS),
    proposedDate: optional(wireDate(`${DATA}/ProposedDate`)),
    actualChangeDate: optional(wireDate(`${DATA}/ActualChangeDate`)),
    mirn: mirn(`${DATA}/NMIStandingData/NMI`),
    checksum: checksum(`${DATA}/NMIStandingData/NMI/@checksum`),
    objector: optional(gboId('Objection/Participant')),
    objectionId: optional(reference('Objection/ObjectionID')),
    objectionAction: optional(word('Objection/ObjectionAction', ['Raised', 'Withdrawn'])),
    objectedRequestId: optional(reference('Objection/ObjectionData/InitiatingRequestID')),
    objectorRole: optional(oneOf('Objection/ObjectionData/Role', PARTY_ROLES)),
    objectionCode: optional(objectionCode('Objection/ObjectionData/ObjectionCode')),
    objectionDate: optional(wireDate('Objection/ObjectionDate')),
  },
  STANDING_DATA,
);
