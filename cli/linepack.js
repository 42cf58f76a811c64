#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { ensureInstalled } from './install.js';

ensureInstalled();

// The `tsx` command would run Linepack in a child process, out of reach of a signal sent to this one.
const { register } = await import('tsx/esm/api');
register({ tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)) });

await import('./main.ts');
