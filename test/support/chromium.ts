import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

function find() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  );
  return [process.env.LINEPACK_CHROMIUM, ...onPath, ON_MACOS].find((path) => path && existsSync(path));
}

/** The browser's path, or nothing. As root on Debian, as in a fresh container, a missing one is installed. */
export function ensureChromium() {
  if (!find() && process.getuid() === 0) {
    console.error('The browser tests need Chromium. Installing it with apt-get...');
    const script = 'apt-get update && apt-get install --yes --no-install-recommends chromium';
    spawnSync('sh', ['-c', script], {
      stdio: ['ignore', 'ignore', 2],
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  }
  return find() ?? '';
}
