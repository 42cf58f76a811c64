import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { SftpHooks } from '../../core/sftp/hooks.ts';

export const auSftp = (_region: Region): SftpHooks => ({});
