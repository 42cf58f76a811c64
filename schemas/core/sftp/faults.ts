import { COMMON_EVENTS, event } from '../../au-gas/asexml/events.ts';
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
    remedy: 'Put files in toreg, GIEPout, in or xmlin. Fetch and remove them in the others.',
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
    rule: 'SA/WA ICD 3.4.1.5',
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

/** The events of a CSV file as a whole, with their published descriptions (SA/WA ICD appendix B). */
export const CSV_EVENTS = {
  notZip: event(5, 'Uncompression failure', 'Send a ZIP that holds one file.'),
  tooBig: COMMON_EVENTS.tooBig,
  malformed: event(5610, 'Malformed CSV', 'Correct the file, and send it under a new name.'),
  duplicateName: event(5800, 'Duplicate zip filename', 'To send a new file, give it a new name.'),
  namesDiffer: event(5801, 'Zip filename is not the same as the csv filename', 'Name the two alike.'),
  notCsv: event(5802, 'csv message does not end with .CSV', 'Give it the extension .CSV, in capitals.'),
  wrongInitiator: event(
    5803,
    'Initiator GBO ID in the filename does not match the user directory',
    'Put your own GBO id after the flow.',
  ),
  wrongRecipient: event(
    5804,
    'Recipient GBO ID in the filename does not match GRMS id',
    'Address it to WAGMO in WA, or to REMCO in SA.',
  ),
  unknownTransaction: COMMON_EVENTS.unknownTransaction,
  inactive: event(5806, 'Initiator GBO ID is not active in the market', COMMON_EVENTS.inactive.remedy),
  duplicateId: event(5807, 'Duplicate unique ID in filename', 'Give each file an id of its own.'),
  invalidId: event(5808, 'Invalid unique ID in filename', 'Use 1 to 14 capitals or digits.'),
} satisfies Record<string, FaultKind>;
