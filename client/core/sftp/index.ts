export { absolutePath } from '../../../rules/core/sftp/paths.ts';
export { fingerprintOf } from '../../../rules/core/sftp/public-key.ts';
export { entryAt, filePlace, listFolder, openMail, removeFile } from './folders.ts';

export {
  addSftpKey,
  listSftpKeys,
  revokeSftpKey,
  type SftpIdentity,
  sftpSession,
  storedHostKey,
} from './keys.ts';
export type { Reader } from './reader.ts';
export * from './uploads.ts';
