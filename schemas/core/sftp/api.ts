import { z } from 'zod';
import { TokenRequest, TokenView } from '../participants.ts';

export const SftpKeyRequest = TokenRequest.extend({
  publicKey: z
    .string({ error: 'Give the contents of a public key file, such as id_ed25519.pub.' })
    .max(8192)
    .describe('One Ed25519, ECDSA or RSA public key, in the OpenSSH or RFC 4716 form'),
});
export type SftpKeyRequest = z.infer<typeof SftpKeyRequest>;

export const SftpKeyView = TokenView.extend({
  type: z.string().describe('Such as ssh-ed25519'),
  fingerprint: z.string().describe('As ssh-keygen -l prints it'),
});
export type SftpKeyView = z.infer<typeof SftpKeyView>;
