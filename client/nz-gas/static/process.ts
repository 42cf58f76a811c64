import { revisedSince } from '../../../rules/core/inbox/resending.ts';
import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { readCodeFile } from '../../../rules/nz-gas/static/code-files.ts';
import { NZ_STATIC } from '../../../schemas/nz-gas/static/kind.ts';
import type { Process } from '../../core/process.ts';

export const nzStatic: Process = {
  kind: NZ_STATIC,
  right: 'maintenance',
  readFile: (rows, { sender }) => readCodeFile(rows, sender),
  // Codes can also be changed online, which amends the reference data.
  isNewInput: (resent) => resent.amended || revisedSince(resent),
  acknowledge: acknowledgement,
};
