import ssh2 from 'ssh2';
import { expect, test } from 'vitest';
import { readPublicKey } from '../../../../rules/core/sftp/public-key.ts';

const pair = ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 });
const [, base64] = pair.public.split(' ');

test.each([
  ['with a byte-order mark and CRLF', `\uFEFF${pair.public} desk\r\n`],
  [
    'as PuTTY saves it',
    [
      '---- BEGIN SSH2 PUBLIC KEY ----',
      'Comment: "desk"',
      ...base64.match(/.{1,64}/g),
      '---- END SSH2 PUBLIC KEY ----',
      '',
    ].join('\r\n'),
  ],
])('a key %s is the same key', (_, text) => {
  expect(readPublicKey(text)).toEqual({ ok: true, value: readPublicKey(pair.public).value });
});

test.each([
  ['a private key', pair.private, '641'],
  ['two keys', `${pair.public}\n${pair.public}`, '640'],
  ['half a key', pair.public.slice(0, 70), '640'],
  ['nothing', '', '640'],
  ['a short RSA key', ssh2.utils.generateKeyPairSync('rsa', { bits: 1024 }).public, '642'],
])('%s is refused', (_, text, code) => {
  expect(readPublicKey(text).faults).toMatchObject([{ code, field: 'publicKey' }]);
});
