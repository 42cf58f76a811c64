import { runProgram } from '../../cli/core/program.ts';
import { MARKETS } from '../../cli/markets.ts';

// The one place where the tiny market is registered.
await runProgram([...MARKETS, { load: async () => [(await import('./market.ts')).tiny] }]);
