import { fileURLToPath } from 'node:url';
import { bundleWorkflowCode, DefaultLogger, type WorkflowBundle } from '@temporalio/worker';

export function bundleWorkflows(
  entry = new URL('../workflows/markets.ts', import.meta.url),
): Promise<WorkflowBundle> {
  const workflowsPath = fileURLToPath(entry);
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
      return config;
    },
  });
}
