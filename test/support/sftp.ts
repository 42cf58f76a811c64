import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import ssh2 from 'ssh2';

export const fingerprintIn = (path) =>
  execFileSync('ssh-keygen', ['-l', '-f', path], { encoding: 'utf8' }).split(' ')[1];

/** A key pair from `ssh-keygen`, with the fingerprint that it prints. */
export function newKey(dir, name, kind = ['-t', 'ed25519']) {
  const path = join(dir, name);
  execFileSync('ssh-keygen', ['-q', '-N', '', '-C', name, '-f', path, ...kind]);
  return {
    path,
    fingerprint: fingerprintIn(path),
    privateKey: readFileSync(path, 'utf8'),
    publicKey: readFileSync(`${path}.pub`, 'utf8'),
  };
}

/** Runs a batch in OpenSSH's `sftp`. */
export function openSsh(client, commands, flags = []) {
  const args = ['-b', '-', ...flags, `${client.user}@127.0.0.1`];
  return runClient('sftp', client, args, `${commands.join('\n')}\n`);
}

/** Runs OpenSSH's `scp`, where `:path` is on the server. `-s` makes version 8 speak SFTP, as 9 always does. */
export function scp(client, ...args) {
  const placed = args.map((arg) => (arg.startsWith(':') ? `${client.user}@127.0.0.1${arg}` : arg));
  return runClient('scp', client, ['-s', ...placed], '');
}

/** The program runs in `dir`, and sees none of the user's settings, keys, hosts or agent. */
function runClient(program, { dir, port, key }, args, input) {
  const options = [
    'IdentitiesOnly=yes',
    'IdentityAgent=none',
    'StrictHostKeyChecking=accept-new',
    'UserKnownHostsFile=known_hosts',
    'GlobalKnownHostsFile=/dev/null',
  ].flatMap((option) => ['-o', option]);
  const child = spawn(program, ['-F', '/dev/null', '-i', key.path, '-P', port, ...options, ...args], {
    cwd: dir,
    env: { PATH: process.env.PATH, HOME: dir },
  });
  child.stdin.on('error', () => {}).end(input);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  return Object.assign(
    once(child, 'close').then(([code]) => ({ code, output })),
    { child },
  );
}

/** Signs in with ssh2's client, for what OpenSSH's cannot be made to do. */
export function signIn(port, username, credentials) {
  return new Promise((resolve, reject) => {
    const client = new ssh2.Client();
    client.on('ready', () => resolve(client.setNoDelay(true))).on('error', reject);
    client.on('close', () => reject(new Error('Disconnected')));
    client.connect({ host: '127.0.0.1', port, username, ...credentials });
  });
}

/** The SFTP requests as promises, and `names` for a folder's listing. */
export async function sftpOf(client) {
  const sftp = await promisify(client.sftp).call(client);
  const methods =
    'open close readFile writeFile readdir stat realpath rename unlink mkdir symlink readlink'.split(' ');
  return {
    ...Object.fromEntries(methods.map((name) => [name, promisify(sftp[name]).bind(sftp)])),
    client,
    write: (handle, offset, text) =>
      promisify(sftp.write).call(sftp, handle, Buffer.from(text), 0, text.length, offset),
    names: async (path) => (await promisify(sftp.readdir).call(sftp, path)).map(({ filename }) => filename),
  };
}
