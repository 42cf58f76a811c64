import { fileURLToPath } from 'node:url';
import { bundleWorkflowCode, DefaultLogger, type WorkflowBundle } from '@temporalio/worker';

export function bundleWorkflows(): Promise<WorkflowBundle> {
  return bundleWorkflowCode({
    workflowsPath: fileURLToPath(new URL('../workflows/index.ts', import.meta.url)),
    logger: new DefaultLogger('ERROR'),
    // The SDK compiles no TypeScript under node_modules, which is where an installed Linepack is.
    webpackConfigHook(config) {
      for (const rule of config.module?.rules ?? []) if (rule && rule !== '...') delete rule.exclude;
      return config;
    },
  });
}
