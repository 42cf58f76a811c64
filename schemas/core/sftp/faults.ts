import { result } from '../faults.ts';

/** Result codes 640 to 659: SFTP and its keys. */
export const SFTP_FAULTS = {
  notPublicKey: result(
    640,
    'This is not one public key',
    'Give the contents of the .pub file that ssh-keygen wrote.',
  ),
  privateKey: result(
    641,
    'This is a private key, and it was not stored',
    'Make a new pair, and give only its .pub file.',
  ),
  weakKey: result(
    642,
    'This kind of key is not accepted',
    'Use Ed25519, ECDSA, or RSA of at least 2048 bits.',
  ),
  keyKnown: result(643, 'The holder already has this key', 'Sign in with it, or add a different one.'),
  tooMany: result(644, 'Too many are in use', 'Close, remove or revoke some, and try again.'),
  notAllowed: result(
    645,
    'That cannot be done in this folder',
    'Put files only in a folder that takes uploads. Fetch and remove them in the others.',
  ),
  badName: result(
    646,
    'This folder does not take a file of that name',
    'Give it a name that the folder takes.',
  ),
  renameNeeded: result(
    647,
    'A file in this folder is sent by renaming it',
    'Upload it with the extension .TMP, then rename it.',
  ),
  unfinished: result(
    648,
    'The upload is not complete, and was not processed',
    'Resume it, or send it again.',
  ),
  mayBeCut: result(
    649,
    'The upload ends on a full block, as an interrupted one does, and was not processed',
    'Resume it. If it is whole, send it as NAME.sizeN.part, N being its bytes, then rename it.',
  ),
};
