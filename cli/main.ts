import { runProgram } from './core/program.ts';
import { MARKETS } from './markets.ts';

await runProgram(MARKETS);
