import type { Trading } from '../../../schemas/nz-gas/allocation/reference.ts';
import { addDays, holdsOn } from '../../core/time/dates.ts';
import { contractsIn } from './contracts.ts';
import { isUnder, type Setting } from './setting.ts';

/** GAP040's exception: a retailer that began at a gate this month, under its default contract alone. */
export function isNewcomer(setting: Setting, retailer: string, allocatedGate: string): boolean {
  const here = (gasGate: string): boolean => isUnder(setting, gasGate, allocatedGate);
  const eve = addDays(`${setting.period}-01`, -1);
  const tradedBefore = (entry: Trading): boolean =>
    entry.retailer === retailer && holdsOn(entry, eve) && here(entry.gasGate);
  return (
    !setting.trading.get(allocatedGate)?.some(tradedBefore) &&
    !setting.refData.trading.some(tradedBefore) &&
    !contractsIn(setting).some((contract) => contract.retailer === retailer && contract.gasGates?.some(here))
  );
}
