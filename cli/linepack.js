#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { ensureInstalled } from './install.js';

ensureInstalled();

// Left to itself V8 lets the heap reach four times what is live, which in a large allocation is a gigabyte of
// garbage. Each limit is set at the collection before, so this must come before anything large is loaded.
setFlagsFromString('--heap-growing-percent=50');
// It also guesses, now and then, that a report's rows will live long, and then collects them at twice the cost.
setFlagsFromString('--no-allocation-site-pretenuring');

// The `tsx` command would run Linepack in a child process, out of reach of a signal sent to this one.
const { register } = await import('tsx/esm/api');
register({ tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)) });

await import('./main.ts');
