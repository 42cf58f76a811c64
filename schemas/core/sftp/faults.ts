import type { FaultKind } from '../faults.ts';

/** Result codes 640 to 659: SFTP and its keys. */
export const SFTP_FAULTS = {
  notPublicKey: {
    code: '640',
    message: 'This is not one public key',
    remedy: 'Give the contents of the .pub file that ssh-keygen wrote.',
  },
  privateKey: {
    code: '641',
    message: 'This is a private key, and it was not stored',
    remedy: 'Make a new pair, and give only its .pub file.',
  },
  weakKey: {
    code: '642',
    message: 'This kind of key is not accepted',
    remedy: 'Use Ed25519, ECDSA, or RSA of at least 2048 bits.',
  },
  keyKnown: {
    code: '643',
    message: 'The holder already has this key',
    remedy: 'Sign in with it, or add a different one.',
  },
  tooMany: {
    code: '644',
    message: 'Too many are in use',
    remedy: 'Close, remove or revoke some, and try again.',
  },
  notAllowed: {
    code: '645',
    message: 'That cannot be done in this folder',
    remedy: 'Put files only in a folder that takes uploads. Fetch and remove them in the others.',
  },
  badName: {
    code: '646',
    message: 'This folder does not take a file of that name',
    remedy: 'Give it a name that the folder takes.',
  },
  renameNeeded: {
    code: '647',
    message: 'A file in this folder is sent by renaming it',
    remedy: 'Upload it with the extension .TMP, then rename it.',
  },
  unfinished: {
    code: '648',
    message: 'The upload is not complete, and was not processed',
    remedy: 'Resume it, or send it again.',
  },
  mayBeCut: {
    code: '649',
    message: 'The upload ends on a full block, as an interrupted one does, and was not processed',
    remedy: 'Resume it. If it is whole, send it as NAME.sizeN.part, N being its bytes, then rename it.',
  },
} as const satisfies Record<string, FaultKind>;
