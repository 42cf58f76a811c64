import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { WorkflowBundle } from '@temporalio/worker';
import { distinct } from '../../../rules/core/lists.ts';
import { cacheFolder } from '../embedded/binaries.ts';
import { writePrivateFile } from '../embedded/files.ts';
import type { InstalledMarket } from '../market.ts';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
/** All that a workflow may import, and the bundler's own settings. */
const SOURCES = ['workflows', 'rules', 'schemas', 'worker'];

/**
 * The workflows' code, ready for a worker. Bundling takes seconds and leaves its memory behind, so another
 * process does it, and the result is kept until the source changes.
 */
export async function workflowBundle(markets: readonly InstalledMarket[]): Promise<WorkflowBundle> {
  const modules = distinct(markets.map(({ workflows }) => workflows.href));
  const file = join(cacheFolder(), `workflows-${digestOf([ROOT, ...modules]).slice(0, 16)}.js`);
  const stamp = `// ${digestOf(sources(modules))}\n`;
  try {
    const kept = readFileSync(file, 'utf8');
    if (kept.startsWith(stamp)) return { code: kept.slice(stamp.length) };
  } catch {
    // It has not been made yet.
  }
  const code = await bundleElsewhere(modules);
  try {
    mkdirSync(cacheFolder(), { recursive: true });
    writePrivateFile(file, stamp + code);
  } catch {
    // With nowhere to keep it, every start makes it again.
  }
  return { code };
}

function* sources(modules: string[]): Generator<string | Buffer> {
  yield createRequire(import.meta.url)('@temporalio/workflow/package.json').version;
  // A market from elsewhere keeps what its workflows import in their folder.
  const folders = [
    ...SOURCES.map((name) => join(ROOT, name)),
    ...modules.map((href) => dirname(fileURLToPath(href))),
  ];
  for (const folder of folders)
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort())
      if (/\.[jt]s$/.test(name)) yield* [name, readFileSync(join(folder, name))];
}

function digestOf(parts: Iterable<string | Buffer>): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex');
}

async function bundleElsewhere(modules: string[]): Promise<string> {
  const args = ['--import', import.meta.resolve('tsx'), join(ROOT, 'worker', 'print-bundle.ts'), ...modules];
  return (await promisify(execFile)(process.execPath, args, { maxBuffer: 1 << 28 })).stdout;
}
