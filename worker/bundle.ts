import { mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleWorkflowCode, DefaultLogger, type WorkflowBundle } from '@temporalio/worker';

/** Bundles the core's workflows, and those that the given modules export. */
export async function bundleWorkflows(modules: readonly URL[]): Promise<WorkflowBundle> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'linepack-workflows-')));
  try {
    const entry = join(folder, 'index.js');
    const all = [new URL('../workflows/core/index.ts', import.meta.url), ...modules];
    const exports = all.map((url) => `export * from ${JSON.stringify(fileURLToPath(url))};\n`);
    await writeFile(entry, exports.join(''));
    return await bundle(entry);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function bundle(workflowsPath: string): Promise<WorkflowBundle> {
  const interceptor = fileURLToPath(new URL('finish-local-activities.ts', import.meta.url));
  return bundleWorkflowCode({
    workflowsPath,
    workflowInterceptorModules: [interceptor],
    // Otherwise every workflow that starts evaluates every module again. So no module may keep state.
    preloadModules: [fileURLToPath(new URL('short-stacks.ts', import.meta.url)), interceptor, workflowsPath],
    logger: new DefaultLogger('ERROR'),
    // The SDK compiles no TypeScript under node_modules, which is where an installed Linepack is.
    webpackConfigHook(config) {
      for (const rule of config.module?.rules ?? []) if (rule && rule !== '...') delete rule.exclude;
      // The entry is outside any package, so it needs to be told where the SDK is.
      const installed = createRequire(import.meta.url).resolve.paths('@temporalio/workflow') ?? [];
      config.resolve = { ...config.resolve, modules: ['node_modules', ...installed] };
      return config;
    },
  });
}
