import { listed } from '../../../rules/core/files/listed.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Source } from '../../../schemas/nz-gas/import/import.ts';
import { checkEventFile, isEventFile } from './event-file.ts';
import { checkReferenceFile, isReferenceFile } from './reference-file.ts';
import { checkUpload } from './upload.ts';
import { type CheckOptions, type FileCheck, unrecognised } from './verdict.ts';

/** Recognises any file that Linepack reads, and lists the faults that can be found without the register. */
export async function checkFile(source: Source, options: CheckOptions): Promise<FileCheck> {
  const check = (await isEventFile(source.open()))
    ? await checkEventFile(source, options)
    : await checkWhole(source, options);
  return { ...check, faults: listed(check.faults), warnings: listed(check.warnings) };
}

async function checkWhole({ name, open }: Source, options: CheckOptions): Promise<FileCheck> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of open()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > FILE_LIMITS.bytes)
      return unrecognised([
        fault(GENERAL_FAULTS.tooLarge, null, `a file holds at most ${FILE_LIMITS.bytes} bytes`),
      ]);
  }
  const bytes = Buffer.concat(chunks);
  return isReferenceFile(name, bytes)
    ? checkReferenceFile(bytes, options)
    : checkUpload(name, bytes, options);
}
