import { createHash, createPublicKey } from 'node:crypto';
import ssh2 from 'ssh2';
import { type Checked, type FaultKind, fault, refuse } from '../../../schemas/core/faults.ts';
import { SFTP_FAULTS } from '../../../schemas/core/sftp/faults.ts';

interface PublicKey {
  type: string;
  fingerprint: string;
}

const LEAST_RSA_BITS = 2048;
const ELLIPTIC = /^(ssh-ed25519|ecdsa-sha2-nistp\d+)$/;
// PuTTY saves keys in this form, in which ssh2 reads only RSA.
const RFC_4716 = /^---- BEGIN SSH2 PUBLIC KEY ----((?:(?!----)[\s\S])+)---- END SSH2 PUBLIC KEY ----$/;
const RFC_4716_HEADER = /^[^:\r\n]+:(?:.*\\\r?\n)*.*/gm;

/** OpenSSH's fingerprint of a key in its wire form. */
export function fingerprintOf(key: Buffer): string {
  return `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
}

/** No fault quotes the text, which may be a secret pasted by mistake. */
export function readPublicKey(pasted: string): Checked<PublicKey> {
  const refused = (kind: FaultKind): Checked<PublicKey> => refuse(fault(kind, 'publicKey'));
  const text = pasted.trim();
  if (/PRIVATE KEY|^PuTTY-User-Key-File/.test(text)) return refused(SFTP_FAULTS.privateKey);
  const [, block] = RFC_4716.exec(text) ?? [];
  if (!block && /[\r\n]/.test(text)) return refused(SFTP_FAULTS.notPublicKey);
  try {
    const key = ssh2.utils.parseKey(block ? Buffer.from(block.replace(RFC_4716_HEADER, ''), 'base64') : text);
    if (key instanceof Error) throw key;
    const bits = createPublicKey(key.getPublicPEM()).asymmetricKeyDetails?.modulusLength ?? 0;
    const isStrong = key.type === 'ssh-rsa' ? bits >= LEAST_RSA_BITS : ELLIPTIC.test(key.type);
    if (!isStrong) return refused(SFTP_FAULTS.weakKey);
    return { ok: true, value: { type: key.type, fingerprint: fingerprintOf(key.getPublicSSH()) } };
  } catch {
    return refused(SFTP_FAULTS.notPublicKey);
  }
}
