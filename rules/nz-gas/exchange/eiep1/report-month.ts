import { type Checked, type Fault, fault, refuse } from '../../../../schemas/core/faults.ts';
import type { Consumption, NormalisedVariant } from '../../../../schemas/nz-gas/exchange/eiep1.ts';
import { EXCHANGE_FAULTS } from '../../../../schemas/nz-gas/exchange/faults.ts';
import type { GiepSettings } from '../../../../schemas/nz-gas/exchange/settings.ts';
import { distinct } from '../../../core/lists.ts';

/** A file's rows are always added. What differs is which of the month's rows go first. */
interface Amendment {
  discard: 'all' | string[];
  warnings: Fault[];
}

/** It is the recipient that merges the files, so its settings say how. Null for an as-billed file. */
export function variantOf({ header }: Consumption, recipient: GiepSettings): NormalisedVariant | null {
  if (header.fileType !== 'ICPMMNM') return null;
  return recipient.normalisedVariants.find(({ sender }) => sender === header.sender)?.variant ?? 'asBilled';
}

/** What a file does to its report month. No other month changes, whatever dates its rows carry (3.3.8). */
export function amend(
  { header, rows }: Consumption,
  variant: NormalisedVariant | null,
  opened: boolean,
): Checked<Amendment> {
  const { fileStatus, reportMonth } = header;
  const discarding = (discard: Amendment['discard'], ...warnings: Fault[]): Checked<Amendment> => ({
    ok: true,
    value: { discard, warnings },
  });
  if (fileStatus === 'R') return discarding('all');
  if (fileStatus === 'X') {
    if (!opened) return refuse(fault(EXCHANGE_FAULTS.nothingToAmend, 'fileStatus', reportMonth));
    return variant === 'reconciliation'
      ? discarding('all', fault(EXCHANGE_FAULTS.partialOverwrites, 'fileStatus'))
      : discarding(distinct(rows.map(({ icp }) => icp)));
  }
  // 3.3.12 has every later file overwrite, 3.3.9 has an initial file always add, and 3.1.2 allows only one.
  if (variant === 'reconciliation') return discarding('all');
  if (variant === 'asBilled' || !opened) return discarding([]);
  return { ok: false, faults: [fault(EXCHANGE_FAULTS.alreadyOpened, 'fileStatus', reportMonth)] };
}
