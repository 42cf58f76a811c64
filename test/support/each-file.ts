import { afterAll, afterEach, vi } from 'vitest';
import { closeBrowser, endVisits } from './browser.ts';
import { stopCommands } from './cli.ts';

// Test files share their modules, which takes seconds off each. This alone is run afresh for every file.
afterEach(endVisits);
afterAll(closeBrowser);
afterAll(stopCommands);
afterAll(() => void vi.unstubAllEnvs());
