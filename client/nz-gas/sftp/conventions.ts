import type { SftpHooks } from '../../core/sftp/hooks.ts';

export const nzSftp: SftpHooks = {};
