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
import { markdownTable, page } from './markdown.ts';
import type { MarketReference } from './reference.ts';

const CORE_FAULTS = [
  ACCESS_FAULTS,
  CASE_FAULTS,
  GENERAL_FAULTS,
  MARKET_FAULTS,
  RUN_FAULTS,
  REQUEST_WARNINGS,
  SFTP_FAULTS,
  STALL_FAULTS,
  TEXT_WARNINGS,
  WEBHOOK_FAULTS,
];

/** The core's faults and the markets', in the order of their codes. */
export function faultsOf(markets: MarketReference[]): FaultKind[] {
  return [...CORE_FAULTS, ...markets.flatMap(({ faults }) => faults)]
    .flatMap<FaultKind>(Object.values)
    .sort((a, b) => a.code.localeCompare(b.code));
}

export function resultCodes(markets: MarketReference[]): string {
  const rows = faultsOf(markets).map(({ code, message, remedy, rule = '' }) => [code, message, remedy, rule]);
  return page(
    'Result codes',
    'The same codes appear in acknowledgement files and in the API’s problems. The specifications publish no error numbers, so these are Linepack’s own. `000` means accepted. aseXML transactions, and the same messages as JSON, are answered with [event codes](au-layouts.md#event-codes).',
    markdownTable(['Code', 'Meaning', 'Remedy', 'Rule'], rows),
  );
}
