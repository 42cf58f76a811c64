import { type Checked, fault, refuse } from '../../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import { isArchive, unpack } from '../../../core/files/archive.ts';
import { rowsOf } from '../../../core/files/csv.ts';
import { unrecognised } from '../../../core/files/unrecognised.ts';
import { readDeliveryArchive, readSubmissionFile } from '../submissions/read.ts';
import type { Reading } from '../submissions/reading.ts';

export function readingOf(bytes: Buffer): Checked<Reading> {
  if (bytes.length > FILE_LIMITS.bytes)
    return refuse(fault(GENERAL_FAULTS.tooLarge, null, `a file holds at most ${FILE_LIMITS.bytes} bytes`));
  if (isArchive(bytes)) {
    const files = unpack(bytes);
    return files.ok ? { ok: true, value: readDeliveryArchive(files.value) } : files;
  }
  const rows = rowsOf(bytes);
  if (!rows.ok) return rows;
  const value = readSubmissionFile(rows.value);
  return value ? { ok: true, value } : { ok: false, faults: [unrecognised(rows.value)] };
}
