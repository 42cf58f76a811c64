import { Decimal } from 'decimal.js';
import { HAULAGE_CHARGES, VOLUME_CHARGES } from '../../../schemas/au-gas/exchange/billing.ts';
import type { ExchangeRow } from '../../../schemas/au-gas/exchange/exchange.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/au-gas/exchange/faults.ts';
import { HOURS } from '../../../schemas/au-gas/exchange/readings.ts';
import { type Fault, when } from '../../../schemas/core/faults.ts';

interface Sum {
  total: string;
  parts: string[];
}

const totalOf = (parts: object): Sum => ({ total: 'total', parts: Object.keys(parts) });
const WITH_GST: Sum = { total: 'includingGst', parts: ['excludingGst', 'gst'] };

const SUMS: Record<string, Sum> = {
  'TARIFF-V': totalOf(VOLUME_CHARGES),
  'TARIFF-H': totalOf(HAULAGE_CHARGES),
  DISPUTE: WITH_GST,
  'DISPUTE-RESOLUTION': WITH_GST,
  'PAYMENT-ADVICE': WITH_GST,
  'INTERVAL-DATA': totalOf(HOURS),
  'INTERVAL-HISTORY': totalOf(HOURS),
};

/** Only a warning: a wrong charge is for the retailer to dispute, and never refuses an invoice (B2B 4.5.2). */
export function totalWarnings(type: string, row: ExchangeRow): Fault[] {
  const { total, parts } = SUMS[type] ?? {};
  if (!total || !parts) return [];
  const stated = String(row[total]);
  const sum = Decimal.sum(...parts.map((key) => String(row[key])));
  return when(
    !sum.equals(stated),
    EXCHANGE_FAULTS.unbalanced,
    total,
    `it says ${stated}, and they come to ${sum}`,
  );
}
