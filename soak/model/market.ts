export const RETAILERS = ['RETA', 'RETB', 'RETC'];
export const GATES = ['SOK00100', 'SOK00200', 'SOK00300', 'SOK00400'];

/** In business days. */
export const SERVICE_LEVEL = { response: 2, completion: 3 };

export const MARKET = {
  participants: [
    ...RETAILERS.map((code) => ({ code, name: `Retailer ${code.at(-1)}`, roles: ['retailer'] })),
    { code: 'NETA', name: 'Network A', roles: ['distributor'] },
    { code: 'META', name: 'Metering A', roles: ['meterOwner'] },
    { code: 'TSOA', name: 'Transmission A', roles: ['tso'] },
  ],
  gasGates: GATES.map((code) => ({ code, name: `Gate ${code}`, type: 'GN', network: 'NETA', tso: 'TSOA' })),
  annualFactors: GATES.map((gasGate) => ({ gasGate, aufg: '1.0137' })),
  trading: GATES.flatMap((gasGate) => RETAILERS.map((retailer) => ({ retailer, gasGate }))),
  contracts: RETAILERS.map((retailer, index) => ({
    id: `1${index + 1}00`,
    retailer,
    tso: 'TSOA',
    level: 'default',
  })),
  serviceLevels: [
    {
      provider: 'NETA',
      response: { businessDays: SERVICE_LEVEL.response },
      completion: { businessDays: SERVICE_LEVEL.completion },
    },
  ],
};
