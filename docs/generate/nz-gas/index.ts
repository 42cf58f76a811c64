import { ALLOCATION_FAULTS } from '../../../schemas/nz-gas/allocation/faults.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/nz-gas/exchange/faults.ts';
import { IMPORT_FAULTS } from '../../../schemas/nz-gas/import/faults.ts';
import { NOTIFICATION_FAULTS } from '../../../schemas/nz-gas/notification/faults.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { REPORT_FAULTS } from '../../../schemas/nz-gas/report/faults.ts';
import { EIEP6_FAULTS, EIEP6_WARNINGS } from '../../../schemas/nz-gas/service-request/faults.ts';
import { STATIC_FAULTS } from '../../../schemas/nz-gas/static/faults.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import type { MarketReference } from '../core/reference.ts';
import { allocationLayouts } from './allocation-layouts.ts';
import { eiepLayouts } from './eiep-layouts.ts';
import { eiep6Layouts } from './eiep6-layouts.ts';
import { fileLayouts } from './file-layouts.ts';
import { maintenanceLayouts } from './maintenance-layouts.ts';
import { reportLayouts } from './report-layouts.ts';

export const nzGas: MarketReference = {
  name: 'New Zealand gas',
  pages: {
    'file-layouts.md': {
      holds: 'The registry’s header, switch messages, acknowledgements and PR-040',
      render: fileLayouts,
    },
    'maintenance-layouts.md': {
      holds: 'ICP maintenance, notifications and resends',
      render: maintenanceLayouts,
    },
    'report-layouts.md': { holds: 'The registry’s other reports', render: reportLayouts },
    'eiep-layouts.md': { holds: 'EIEP1, EIEP14B and the retailer default file', render: eiepLayouts },
    'eiep6-layouts.md': { holds: 'Faults and field jobs', render: eiep6Layouts },
    'allocation-layouts.md': { holds: 'The allocation’s submissions and reports', render: allocationLayouts },
  },
  faults: [
    ALLOCATION_FAULTS,
    EXCHANGE_FAULTS,
    IMPORT_FAULTS,
    NOTIFICATION_FAULTS,
    REGISTRY_FAULTS,
    REPORT_FAULTS,
    EIEP6_FAULTS,
    EIEP6_WARNINGS,
    STATIC_FAULTS,
    SWITCH_FAULTS,
  ],
};
