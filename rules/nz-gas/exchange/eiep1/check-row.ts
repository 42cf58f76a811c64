import { utc } from '@date-fns/utc';
import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays';
import { Decimal } from 'decimal.js';
import { quote } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import {
  BILLED_FIELDS,
  type BilledRow,
  DEMAND_UNITS,
  EIEP1_UNITS,
  type Eiep1Header,
  type Eiep1Row,
} from '../../../../schemas/nz-gas/exchange/eiep1.ts';
import { EXCHANGE_FAULTS } from '../../../../schemas/nz-gas/exchange/faults.ts';
import type { Findings, Place } from '../findings.ts';

/** Enough digits for the widest units, days and rate multiplied. */
const Exact = Decimal.clone({ precision: 40 });

export function checkRow(row: Eiep1Row, header: Eiep1Header | undefined, at: Place, found: Findings): void {
  if (header && row.status === (header.fileType === 'ICPMMNM' ? 'UB' : 'VA'))
    found.refuse(at, EXCHANGE_FAULTS.statusNotOfKind, 'status', `${row.status} in ${header.fileType}`);

  if (row.status === 'UB') {
    const { icp: _icp, status: _status, ...filled } = row;
    for (const key of Object.keys(filled))
      found.refuse(at, EXCHANGE_FAULTS.mustBeBlank, key, 'the row is unbilled');
    return;
  }

  // A bus is an electrical thing, and gas has units that the protocol does not list.
  if (header?.utility === 'E') {
    if (!row.busName) found.refuse(at, GENERAL_FAULTS.missing, 'busName');
    if (row.unitType && !EIEP1_UNITS.includes(row.unitType.toUpperCase()))
      found.warn(at, EXCHANGE_FAULTS.unlistedCode, 'unitType', quote(row.unitType));
  }
  if (header && row.reportMonth && row.reportMonth !== header.reportMonth)
    found.refuse(at, EXCHANGE_FAULTS.otherMonth, 'reportMonth', row.reportMonth);

  const missing = BILLED_FIELDS.filter((key) => row[key] === undefined);
  for (const key of missing) found.refuse(at, GENERAL_FAULTS.missing, key);
  if (missing.length === 0) checkFigures(row as BilledRow, at, found);
}

function checkFigures(row: BilledRow, at: Place, found: Findings): void {
  const span = differenceInCalendarDays(row.endDate, row.startDate, { in: utc }) + 1;
  const days = row.status === 'RV' ? -span : span;
  if (span < 1) found.refuse(at, EXCHANGE_FAULTS.endsBeforeStart, 'endDate');
  else if (row.chargeableDays !== days)
    found.refuse(at, EXCHANGE_FAULTS.chargeableDays, 'chargeableDays', `they give ${days}`);

  if (reversesDemand(row) && row.units.startsWith('-'))
    found.warn(at, EXCHANGE_FAULTS.negativeDemand, 'units');

  // EIEP1 gives neither a formula nor a way of rounding, so either neighbouring cent will do.
  const charge = chargeFor(row);
  if (charge.minus(row.networkCharge).abs().gte('0.01'))
    found.warn(at, EXCHANGE_FAULTS.chargeDiffers, 'networkCharge', `they give ${charge.toFixed(2)}`);
}

function chargeFor(row: BilledRow): Decimal {
  const once = new Exact(row.units).times(row.rate);
  if (row.fixedOrVariable === 'F') return once.times(row.chargeableDays);
  return reversesDemand(row) ? once.negated() : once;
}

/** EIEP1 3.1.9: capacity and demand stay positive in a reversal. */
function reversesDemand({ status, unitType = '' }: BilledRow): boolean {
  return status === 'RV' && DEMAND_UNITS.includes(unitType.toUpperCase());
}
