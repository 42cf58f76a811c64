import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { MARKETS } from '../../../client/markets.ts';
import { isArchive, unpack } from '../../../rules/core/files/archive.ts';
import { rowsOf } from '../../../rules/core/files/csv.ts';
import { readJson } from '../../../rules/core/files/json.ts';
import { unrecognised } from '../../../rules/core/files/unrecognised.ts';
import { readReferenceData } from '../../../rules/core/reference/check.ts';
import {
  readDeliveryArchive,
  readSubmissionFile,
} from '../../../rules/nz-gas/allocation/submissions/read.ts';
import type { Reading } from '../../../rules/nz-gas/allocation/submissions/reading.ts';
import { type Checked, fault } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { listsOf } from '../../../schemas/core/market.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { Faults, inFile } from '../../core/failure.ts';

export function readInput(dir: string, path: string): Promise<Buffer> {
  return readFile(join(dir, path)).catch(({ code }) => {
    throw new Error(
      `Cannot read ${join(dir, path)} (${code}). Give a folder that holds market.json and the month’s files.`,
    );
  });
}

export async function readMarket(dir: string): Promise<ReferenceData> {
  const json = orFail('market.json', readJson(await readInput(dir, 'market.json')));
  return orFail('market.json', readReferenceData(listsOf(MARKETS), json));
}

export function readingOf(bytes: Buffer): Checked<Reading> {
  if (bytes.length > FILE_LIMITS.bytes) {
    return {
      ok: false,
      faults: [fault(GENERAL_FAULTS.tooLarge, null, `a file holds at most ${FILE_LIMITS.bytes} bytes`)],
    };
  }
  if (isArchive(bytes)) {
    const files = unpack(bytes);
    return files.ok ? { ok: true, value: readDeliveryArchive(files.value) } : files;
  }
  const rows = rowsOf(bytes);
  if (!rows.ok) return rows;
  const value = readSubmissionFile(rows.value);
  return value ? { ok: true, value } : { ok: false, faults: [unrecognised(rows.value)] };
}

export function orFail<T>(path: string, checked: Checked<T>): T {
  if (!checked.ok) throw new Faults(inFile(path, checked.faults));
  return checked.value;
}
