import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { explain } from '../cli/failure.ts';
import { withLifetime } from '../cli/lifetime.ts';
import { table } from '../cli/table.ts';
import { startCluster } from './cluster.ts';
import { passes, type Result, type Settings, soak } from './soak.ts';

/** Short of the four hours in which a market day would run into a deadline. */
const TIME_LIMIT_MS = 3 * 60 * 60_000;
const FAULTS_SHOWN = 10;

const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };

const { json, ...settings } = new Command('npm run soak --')
  .description('run a seeded market while killing its processes, and check it against a model')
  .option('--messages <n>', 'send at least this many messages', wholeNumber(1, 100_000), 20_000)
  .option('--kills <n>', 'kill this many times', wholeNumber(0, 500), 50)
  .option('--seed <n>', 'decides the market, and when the kills fall', wholeNumber(0, 2 ** 32), 1)
  .option('--json', 'print the result as JSON')
  .parse()
  .opts<Settings & { json?: boolean }>();

const seconds = (): number => Math.round(process.uptime());
const announce = (text: string): void => console.error(`${String(seconds()).padStart(5)} s  ${text}`);

function print({ counts, kills, checks }: Result): void {
  const passed = passes(checks);
  if (json) {
    console.log(JSON.stringify({ passed, settings, seconds: seconds(), ...counts, kills, checks }, null, 2));
    return;
  }
  const killed = Object.entries(kills).map(([victim, count]) => `${victim} ${count}`);
  const rows = checks.map(({ name, checked, faults }) => [name, String(checked), String(faults.length)]);
  const lines = [
    `Requests: ${counts.requests}; ${counts.repeatedOnPurpose} repeated on purpose, ${counts.repeatedAfterFailure} after a failure`,
    `Kills: ${killed.join(', ')}`,
    table([['CHECK', 'COUNT', 'FAULTS'], ...rows]),
    ...checks.flatMap(({ name, faults }) =>
      faults.slice(0, FAULTS_SHOWN).map((fault) => `${name}: ${fault}`),
    ),
    `${passed ? 'Passed' : 'FAILED'} in ${seconds()} s, with seed ${settings.seed}`,
  ];
  console.log(lines.join('\n'));
}

const dir = await mkdtemp(join(tmpdir(), 'linepack-soak-'));
let failed = false;
process.exitCode = 1;
await withLifetime(async (lifetime) => {
  const ended = new AbortController();
  const limit = setTimeout(() => ended.abort(new Error('The soak ran out of time.')), TIME_LIMIT_MS);
  try {
    const cluster = await startCluster(dir, lifetime);
    const result = await soak(cluster, settings, AbortSignal.any([lifetime.signal, ended.signal]), announce);
    print(result);
    failed = !passes(result.checks);
    if (failed) await writeFile(join(dir, 'checks.json'), JSON.stringify(result.checks, null, 2));
    else process.exitCode = 0;
  } finally {
    clearTimeout(limit);
    // Calls off the requests and kills that a failure has left waiting.
    ended.abort();
  }
}).catch((error) => {
  failed = true;
  console.error(explain(error));
});
if (failed) console.error(`The logs and data are kept in ${dir}`);
else await rm(dir, { recursive: true, force: true });
