import { ENWAVE_TRANSFER } from '../../au-gas/enwave-transfer/transfer.ts';
import { AU_REGISTRY } from '../../au-gas/registry/site.ts';
import { AU_ROLR } from '../../au-gas/rolr/event.ts';
import { SAWA_TRANSFER } from '../../au-gas/sawa-transfer/transfer.ts';
import { NZ_ALLOCATION } from '../../nz-gas/allocation/codes.ts';
import { NZ_SWITCH } from '../../nz-gas/switch/switch.ts';
import type { Role } from '../participants.ts';
import { SERVICE_REQUEST } from '../service-request/request.ts';

/** What the shared code must know of a process's cases, so that none outlasts the role of a party. */
export interface CaseKind {
  /** For each party, the roles of which it needs one in order to act. */
  roles: Record<string, readonly Role[]>;
  /** The party that takes over the site. A case cannot complete without it, whoever is waited on. */
  incoming?: { party: string; inStages: readonly string[] };
  /** The types of message that the operator may send for a party whose role has ended. */
  operatorMaySend: readonly string[];
  /** Why the operator cannot close such a case. Without this, the process must decide a `CLOSURE`. */
  endsByItself?: string;
}

const RETAILER: Role[] = ['retailer'];
const NETWORK: Role[] = ['distributor'];
const PROVIDER: Role[] = ['meterOwner', 'distributor'];

const METER_READS = 'MeterDataNotification';

export const CASE_KINDS: Readonly<Record<string, CaseKind>> = {
  [NZ_SWITCH]: {
    roles: { oldRetailer: RETAILER, newRetailer: RETAILER },
    incoming: { party: 'newRetailer', inStages: ['requested', 'accepted', 'withdrawalRejected'] },
    operatorMaySend: ['GAN', 'GTN', 'GNW', 'GAW', 'GAC'],
  },
  [SAWA_TRANSFER]: {
    roles: { currentUser: RETAILER, incomingUser: RETAILER, network: NETWORK },
    incoming: { party: 'incomingUser', inStages: ['REQ', 'OBJ', 'PEN'] },
    operatorMaySend: ['CATSChangeWithdrawal', 'CATSObjectionRequest', 'CATSObjectionWithdrawal', METER_READS],
  },
  [ENWAVE_TRANSFER]: {
    roles: {
      currentRetailer: RETAILER,
      newRetailer: RETAILER,
      network: NETWORK,
      meteringProvider: PROVIDER,
      dataProvider: PROVIDER,
    },
    incoming: { party: 'newRetailer', inStages: ['REQ', 'OBJ', 'RSP', 'CNF', 'PEN'] },
    operatorMaySend: ['NRCTW', 'NRCTC', 'CTOBJ', 'CTOBJW', 'DCTR', 'MPCTR', 'MDPCTR', 'CTDLY', METER_READS],
  },
  [AU_REGISTRY]: { roles: { network: NETWORK, retailer: RETAILER }, operatorMaySend: [METER_READS] },
  [SERVICE_REQUEST]: {
    roles: { requester: RETAILER, provider: PROVIDER },
    operatorMaySend: [
      'RESFLT',
      'SVUPDATE',
      'ServiceOrderResponse',
      'SpecialReadResponse',
      'MeterDataVerifyResponse',
      'Rejection',
      METER_READS,
    ],
  },
  [AU_ROLR]: {
    roles: {},
    operatorMaySend: [],
    endsByItself: 'an event waits on no participant, and stopping it would leave its customers half moved',
  },
  [NZ_ALLOCATION]: {
    roles: {},
    operatorMaySend: [],
    endsByItself:
      'each stage runs on time, with estimates for what is missing, and the final one ends the month',
  },
};

/** Messages that need no open case, by the role that must have ended. A data change gives a MIRN another network. */
export const HANDOVERS: Readonly<Record<string, Role>> = { DataChange: 'distributor' };

/** The participants that lack the role of one party to one kind of case. */
export interface Departure {
  kind: string;
  party: string;
  codes: string[];
  /** The stages in which the case needs that party even if it waits on another. */
  neededIn: readonly string[];
}

/** A kind of case, as its market declares it. */
export interface CaseKindDeclaration {
  kind: string;
  /** For each party, the roles that let it act. The case is stuck while it waits on a party that has none of them. */
  roles?: Record<string, readonly Role[]>;
  /** The party that takes over the site. In these stages the case is stuck without it, whoever is waited on. */
  incoming?: { party: string; inStages: readonly string[] };
  /** The codes of parties that are not in the reference data, such as an agent whose part Linepack plays. */
  builtInParties?: readonly string[];
  /** The types of message that the operator may send for a party whose role has ended. */
  operatorMaySend?: readonly string[];
  /** Why the operator cannot close such a case. Without this, the process must decide a `CLOSURE`. */
  endsByItself?: string;
}
