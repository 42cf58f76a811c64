export { runRegistryReport } from './run.ts';
