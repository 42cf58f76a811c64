export { createSandboxMirns } from '../../au-gas/registry/sandbox.ts';
export { createSandboxIcps } from '../../nz-gas/registry/sandbox.ts';
export { advanceClock, moveClock, timersCatchUp } from './clock.ts';
