import { ReferenceData } from '../../../../../schemas/markets.ts';

export const [AAA, BBB, DDD, EMB] = ['AAA00100', 'BBB00100', 'DDD00100', 'EMB00100'];
export const [NDP, NDP1, NDP2] = ['NDP00100', 'NDP00101', 'NDP00102'];
export const [ICP1, ICP2, ICP3] = ['0000000001NA4AC', '0000000002NA86C', '0000000003NA429'];

export const gate = (code, changes = {}) => ({
  code,
  name: 'A gate',
  type: 'GN',
  network: 'NETA',
  tso: 'TSOA',
  ...changes,
});

/** A notional delivery point and its two gates. */
export const NOTIONAL = [
  gate(NDP, { type: 'ND' }),
  gate(NDP1, { notionalDeliveryPoint: NDP }),
  gate(NDP2, { notionalDeliveryPoint: NDP }),
];

export function contract(id, retailer, changes = {}) {
  const level = changes.icps ? 'icp' : changes.gasGates ? 'gasGate' : 'default';
  return { id, retailer, tso: 'TSOA', level, ...changes };
}

export const DEFAULT_CONTRACTS = [
  contract('1100', 'RETA'),
  contract('1200', 'RETB'),
  contract('1300', 'RETC'),
];

export const trades = (retailer, gasGate = AAA, dates = {}) => ({ retailer, gasGate, ...dates });

export const participant = (code, ...roles) => ({ code, name: code, roles });

export const PARTICIPANTS = [
  ...['RETA', 'RETB', 'RETC'].map((code) => participant(code, 'retailer')),
  ...['NETA', 'NETB'].map((code) => participant(code, 'distributor')),
  ...['TSOA', 'TSOB'].map((code) => participant(code, 'tso')),
  participant('GICX', 'industryBody'),
];

/** One gate with an AUFG of 1, where RETA and RETB trade. Lists given here take the place of its own. */
export function aMarket({ gasGates = [gate(AAA)], ...lists } = {}) {
  return ReferenceData.parse({
    participants: PARTICIPANTS,
    gasGates,
    annualFactors: gasGates.map(({ code }) => ({ gasGate: code, aufg: '1' })),
    profiles: ['S001', 'D001', 'D002'].map((code) => ({ code, retailers: ['RETA', 'RETB'] })),
    trading: [trades('RETA'), trades('RETB')],
    contracts: DEFAULT_CONTRACTS,
    ...lists,
  });
}
