import { countMirnsHeld } from '../../db/au-gas/registry/holdings.ts';
import { countInWords } from '../../rules/core/words.ts';
import { ENWAVE_TRANSFER } from '../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { Region } from '../../schemas/au-gas/registry/regions.ts';
import { AU_REGISTRY } from '../../schemas/au-gas/registry/site.ts';
import { AU_ROLR } from '../../schemas/au-gas/rolr/event.ts';
import { SAWA_TRANSFER } from '../../schemas/au-gas/sawa-transfer/transfer.ts';
import { workflowKinds } from '../../workflows/au-gas/definitions.ts';
import type { CaseKind, Holding, MarketCases } from '../core/cases/hooks.ts';
import { serviceRequestKind } from '../core/cases/request-kind.ts';

const RETAILER = ['retailer'] as const;
const NETWORK = ['distributor'] as const;
const PROVIDER = ['meterOwner', 'distributor'] as const;
const METER_READS = 'MeterDataNotification';

const sawaTransfer: CaseKind = {
  kind: SAWA_TRANSFER,
  roles: { currentUser: RETAILER, incomingUser: RETAILER, network: NETWORK },
  incoming: { party: 'incomingUser', inStages: ['REQ', 'OBJ', 'PEN'] },
  operatorMaySend: ['CATSChangeWithdrawal', 'CATSObjectionRequest', 'CATSObjectionWithdrawal', METER_READS],
};

const enwaveTransfer: CaseKind = {
  kind: ENWAVE_TRANSFER,
  roles: {
    currentRetailer: RETAILER,
    newRetailer: RETAILER,
    network: NETWORK,
    meteringProvider: PROVIDER,
    dataProvider: PROVIDER,
  },
  incoming: { party: 'newRetailer', inStages: ['REQ', 'OBJ', 'RSP', 'CNF', 'PEN'] },
  operatorMaySend: ['NRCTW', 'NRCTC', 'CTOBJ', 'CTOBJW', 'DCTR', 'MPCTR', 'MDPCTR', 'CTDLY', METER_READS],
};

const EVERYWHERE: CaseKind[] = [
  { kind: AU_REGISTRY, roles: { network: NETWORK, retailer: RETAILER }, operatorMaySend: [METER_READS] },
  {
    ...serviceRequestKind,
    operatorMaySend: [
      'ServiceOrderResponse',
      'SpecialReadResponse',
      'MeterDataVerifyResponse',
      'Rejection',
      METER_READS,
    ],
  },
  {
    kind: AU_ROLR,
    endsByItself: 'an event waits on no participant, and stopping it would leave its customers half moved',
  },
];

const mirns: Holding<number> = {
  field: 'mirns',
  none: 0,
  read: countMirnsHeld,
  inWords: (count) => countInWords(count, 'MIRN'),
};

export function casesIn(region: Region): MarketCases {
  return {
    caseKinds: [region === 'vic' ? enwaveTransfer : sawaTransfer, ...EVERYWHERE],
    workflowKinds,
    closureEnvelope: { region },
    // The sender is the one that these files have always named. None is automatic, since a gateway gets only
    // the notices that its interface defines.
    reminders: { sender: 'GREG' },
    // A data change gives a MIRN another network operator.
    handovers: { DataChange: 'distributor' },
    holdings: [mirns],
  };
}
