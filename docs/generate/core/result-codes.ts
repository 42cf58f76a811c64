import { DISCOVERY_FAULTS } from '../../../schemas/au-gas/discovery/events.ts';
import { ENWAVE_FAULTS } from '../../../schemas/au-gas/enwave-transfer/faults.ts';
import { EXCHANGE_FAULTS as AU_EXCHANGE_FAULTS } from '../../../schemas/au-gas/exchange/faults.ts';
import { ROLR_FAULTS } from '../../../schemas/au-gas/rolr/faults.ts';
import { ACCESS_FAULTS } from '../../../schemas/core/access/faults.ts';
import { CASE_FAULTS } from '../../../schemas/core/cases/faults.ts';
import type { FaultKind } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { MARKET_FAULTS } from '../../../schemas/core/market-faults.ts';
import { RUN_FAULTS } from '../../../schemas/core/runs/faults.ts';
import { REQUEST_WARNINGS } from '../../../schemas/core/service-request/faults.ts';
import { SFTP_FAULTS } from '../../../schemas/core/sftp/faults.ts';
import { STALL_FAULTS } from '../../../schemas/core/stall-faults.ts';
import { TEXT_WARNINGS } from '../../../schemas/core/text-faults.ts';
import { WEBHOOK_FAULTS } from '../../../schemas/core/webhooks/faults.ts';
import { ALLOCATION_FAULTS } from '../../../schemas/nz-gas/allocation/faults.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/nz-gas/exchange/faults.ts';
import { IMPORT_FAULTS } from '../../../schemas/nz-gas/import/faults.ts';
import { NOTIFICATION_FAULTS } from '../../../schemas/nz-gas/notification/faults.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { REPORT_FAULTS } from '../../../schemas/nz-gas/report/faults.ts';
import { EIEP6_FAULTS, EIEP6_WARNINGS } from '../../../schemas/nz-gas/service-request/faults.ts';
import { STATIC_FAULTS } from '../../../schemas/nz-gas/static/faults.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import { markdownTable, page } from './markdown.ts';

export const ALL_FAULTS: FaultKind[] = [
  GENERAL_FAULTS,
  ACCESS_FAULTS,
  CASE_FAULTS,
  MARKET_FAULTS,
  RUN_FAULTS,
  STALL_FAULTS,
  TEXT_WARNINGS,
  REGISTRY_FAULTS,
  SWITCH_FAULTS,
  ALLOCATION_FAULTS,
  ENWAVE_FAULTS,
  DISCOVERY_FAULTS,
  ROLR_FAULTS,
  REQUEST_WARNINGS,
  EIEP6_FAULTS,
  EIEP6_WARNINGS,
  AU_EXCHANGE_FAULTS,
  NOTIFICATION_FAULTS,
  WEBHOOK_FAULTS,
  REPORT_FAULTS,
  STATIC_FAULTS,
  EXCHANGE_FAULTS,
  SFTP_FAULTS,
  IMPORT_FAULTS,
]
  .flatMap<FaultKind>(Object.values)
  .sort((a, b) => a.code.localeCompare(b.code));

export function resultCodes(): string {
  const rows = ALL_FAULTS.map(({ code, message, remedy, rule = '' }) => [code, message, remedy, rule]);
  return page(
    'Result codes',
    'The same codes appear in acknowledgement files and in the API’s problems. The specifications publish no error numbers, so these are Linepack’s own. `000` means accepted. aseXML transactions, and the same messages as JSON, are answered with [event codes](au-layouts.md#event-codes).',
    markdownTable(['Code', 'Meaning', 'Remedy', 'Rule'], rows),
  );
}
