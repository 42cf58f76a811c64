import { bundleWorkflows } from './bundle.ts';

const modules = process.argv.slice(2).map((href) => new URL(href));
process.stdout.write((await bundleWorkflows(modules)).code);
