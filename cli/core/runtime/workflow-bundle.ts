import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { WorkflowBundle } from '@temporalio/worker';
import { cacheFolder } from '../embedded/binaries.ts';
import { writePrivateFile } from '../embedded/files.ts';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
/** All that a workflow may import, and the bundler's own settings. */
const SOURCES = ['workflows', 'rules', 'schemas', 'worker'];

/**
 * The workflows' code, ready for a worker. Bundling takes seconds and leaves its memory behind, so another
 * process does it, and the result is kept until the source changes.
 */
export async function workflowBundle(): Promise<WorkflowBundle> {
  const file = join(cacheFolder(), `workflows-${digestOf([ROOT]).slice(0, 16)}.js`);
  const stamp = `// ${digestOf(sources())}\n`;
  try {
    const kept = readFileSync(file, 'utf8');
    if (kept.startsWith(stamp)) return { code: kept.slice(stamp.length) };
  } catch {
    // It has not been made yet.
  }
  const code = await bundleElsewhere();
  try {
    mkdirSync(cacheFolder(), { recursive: true });
    writePrivateFile(file, stamp + code);
  } catch {
    // With nowhere to keep it, every start makes it again.
  }
  return { code };
}

function* sources(): Generator<string | Buffer> {
  yield createRequire(import.meta.url)('@temporalio/workflow/package.json').version;
  for (const folder of SOURCES)
    for (const name of readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).sort())
      if (name.endsWith('.ts')) yield* [name, readFileSync(join(ROOT, folder, name))];
}

function digestOf(parts: Iterable<string | Buffer>): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex');
}

async function bundleElsewhere(): Promise<string> {
  const args = ['--import', import.meta.resolve('tsx'), join(ROOT, 'worker', 'print-bundle.ts')];
  return (await promisify(execFile)(process.execPath, args, { maxBuffer: 1 << 28 })).stdout;
}
