import { DISCOVERY_FAULTS } from '../../../schemas/au-gas/discovery/events.ts';
import { ENWAVE_FAULTS } from '../../../schemas/au-gas/enwave-transfer/faults.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/au-gas/exchange/faults.ts';
import { ROLR_FAULTS } from '../../../schemas/au-gas/rolr/faults.ts';
import type { MarketReference } from '../core/reference.ts';
import { exchangeLayouts } from './exchange-layouts.ts';
import { auLayouts } from './layouts.ts';

export const auGas: MarketReference = {
  name: 'Australian gas',
  pages: {
    'au-layouts.md': {
      holds:
        'aseXML, the register, discovery, transfers, service requests and retailer of last resort, with the job and event codes',
      render: auLayouts,
    },
    'au-exchange-layouts.md': { holds: 'The B2B exchanges', render: exchangeLayouts },
  },
  faults: [DISCOVERY_FAULTS, ENWAVE_FAULTS, EXCHANGE_FAULTS, ROLR_FAULTS],
};
