import { describeFault } from '../../../../../cli/core/failure.ts';
import { openFolder, orFail } from '../../../../../cli/core/runs/folder.ts';
import { readFiles } from '../../../../../rules/nz-gas/allocation/folder/files.ts';
import { NZ_LISTS } from '../../../../../rules/nz-gas/reference.ts';

/** A month's inputs from a folder of submissions. `warn` gets each warning as the command prints it. */
export async function readFolder(dir, period, out, warn) {
  const { folder, refData } = await openFolder(dir, out, NZ_LISTS);
  const asText = (warning) => warn(typeof warning === 'string' ? warning : describeFault(warning));
  return orFail(await readFiles({ ...folder, warn: asText }, { period, refData }));
}
