export { nzSwitch } from './nz-switch/workflow.ts';
