import { spawnSync } from 'node:child_process';

/** As root on Debian, as in a fresh container, a missing OpenSSH client is installed. */
export function ensureOpenSsh() {
  if (!spawnSync('ssh', ['-V']).error || process.getuid() !== 0) return;
  console.error('The SFTP tests need OpenSSH’s client. Installing it with apt-get...');
  const script = 'apt-get update && apt-get install --yes --no-install-recommends openssh-client';
  spawnSync('sh', ['-c', script], {
    stdio: ['ignore', 'ignore', 2],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}
