// Runs before anything is installed, so it is plain JavaScript and imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @typedef {{ version?: string, dev?: boolean, optional?: boolean, devOptional?: boolean }} LockedPackage */

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Installs a clone's dependencies unless they already match its lockfile.
 *
 * @param {{ dev?: boolean }} [needs] whether the caller also needs the development dependencies
 * @returns {void}
 */
export function ensureInstalled({ dev = false } = {}) {
  const isClone = existsSync(join(root, 'package-lock.json')) && !root.split(sep).includes('node_modules');
  if (!isClone || isInstalled(dev)) return;

  console.error('Dependencies are missing or out of date. Installing them with `npm ci`...');
  // npm's report goes to standard error, as standard output belongs to the command that follows.
  const { status, error } = spawnSync('npm', ['ci', '--include=dev'], { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    console.error(`\`npm ci\` failed: ${error?.message ?? 'see above'}. Fix that, then run it in ${root}`);
    process.exit(1);
  }
}

/**
 * @param {boolean} dev
 * @returns {boolean}
 */
function isInstalled(dev) {
  // npm writes this hidden lockfile last, so an interrupted install leaves none.
  const installed = readPackages('node_modules/.package-lock.json');
  const locked = readPackages('package-lock.json');
  if (!installed || !locked) return false;

  return Object.entries(locked).every(([path, wanted]) => {
    const isNeeded = path !== '' && !wanted.optional && !wanted.devOptional && (dev || !wanted.dev);
    return !isNeeded || (installed[path]?.version === wanted.version && existsSync(join(root, path)));
  });
}

/**
 * @param {string} lockfile
 * @returns {Record<string, LockedPackage> | undefined}
 */
function readPackages(lockfile) {
  try {
    return JSON.parse(readFileSync(join(root, lockfile), 'utf8')).packages;
  } catch {
    return undefined;
  }
}

const script = process.argv[1];
if (script && existsSync(script) && realpathSync(script) === fileURLToPath(import.meta.url)) {
  ensureInstalled({ dev: true });
}
