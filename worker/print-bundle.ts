import { bundleWorkflows } from './bundle.ts';

process.stdout.write((await bundleWorkflows()).code);
