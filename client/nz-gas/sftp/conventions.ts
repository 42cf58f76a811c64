import { countsItsRows } from '../../../rules/nz-gas/sftp/ending.ts';
import { PLAIN_IN, PLAIN_OUT } from '../../../schemas/core/sftp/folders.ts';
import { receiveFile } from '../../core/inbox/receive-file.ts';
import type { SftpHooks } from '../../core/sftp/hooks.ts';

/** GI-030's folders, and the registry's "fromreg". The specification does not name the folder that feeds it. */
export const nzSftp: SftpHooks = {
  folders: [
    { ...PLAIN_IN, pathFor: () => 'toreg' },
    { ...PLAIN_OUT, pathFor: () => 'fromreg' },
    {
      id: 'GIEPout',
      direction: 'in',
      receive: (session, name, bytes) => receiveFile(session, name, bytes, 'giep'),
    },
    {
      id: 'GIEPin',
      direction: 'out',
      listAs: ({ name, type }) => (type.startsWith('GIEP') ? { name } : undefined),
    },
  ],
  isWhole: countsItsRows,
};
