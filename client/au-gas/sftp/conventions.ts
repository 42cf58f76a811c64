import { endsAseXml, sawaFolders } from '../../../rules/au-gas/sftp/conventions.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { SftpHooks } from '../../core/sftp/hooks.ts';
import { answersToCsvFile, receiveCsvFile } from './csv-files.ts';

/** Victoria has no folders of its own, and uses the plain ones. */
export function auSftp(region: Region): SftpHooks {
  if (region === 'vic') return { isWhole: endsAseXml };
  const [csvIn, ...others] = sawaFolders(region);
  return {
    folders: [
      { ...csvIn, receive: (session, name, bytes) => receiveCsvFile(session, region, name, bytes) },
      ...others,
    ],
    isWhole: endsAseXml,
    acknowledge: answersToCsvFile,
  };
}
