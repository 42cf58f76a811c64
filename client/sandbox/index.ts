export { advanceClock, moveClock, timersCatchUp } from './clock.ts';
export { createSandboxIcps } from './icps.ts';
export { createSandboxMirns } from './mirns.ts';
