import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { explain } from '../cli/core/failure.ts';
import { withLifetime } from '../cli/core/lifetime.ts';
import { table } from '../cli/core/table.ts';
import { startCluster } from './cluster.ts';
import { passes, type Result, type Settings, soak } from './soak.ts';

/** Short of the four hours in which a market day would run into a deadline. */
const TIME_LIMIT_MS = 3 * 60 * 60_000;
const FAULTS_SHOWN = 10;
const USUAL_FAULTS = 100;

const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };

const command = new Command('npm run soak --')
  .description(
    'run a seeded market through kills, freezes, cancellations and changes, and check it against a model',
  )
  .option('--messages <n>', 'send at least this many messages', wholeNumber(1, 100_000), 20_000)
  .option(
    '--faults <n>',
    `make this many faults, of all kinds together (default: ${USUAL_FAULTS})`,
    wholeNumber(0, 500),
  )
  .option(
    '--kills <n>',
    'how many of them are kills (default: two in five); alone, make only kills',
    wholeNumber(0, 500),
  )
  .option('--seed <n>', 'decides the market, and when the faults fall', wholeNumber(0, 2 ** 32), 1)
  .option('--json', 'print the result as JSON')
  .parse();
const { json, ...given } = command.opts<
  Pick<Settings, 'messages' | 'seed'> & Partial<Settings> & { json?: boolean }
>();
const total = given.faults ?? given.kills ?? USUAL_FAULTS;
const settings: Settings = { ...given, faults: total, kills: given.kills ?? Math.ceil((total * 2) / 5) };
if (settings.kills > total)
  command.error('--faults counts the kills too, so give at least as many as --kills.');

const seconds = (): number => Math.round(process.uptime());
const announce = (text: string): void => console.error(`${String(seconds()).padStart(5)} s  ${text}`);

function print({ counts, kills, freezes, cancellations, changes, checks }: Result): void {
  const passed = passes(checks);
  if (json) {
    const made = { kills, freezes, cancellations, changes };
    console.log(
      JSON.stringify({ passed, settings, seconds: seconds(), ...counts, ...made, checks }, null, 2),
    );
    return;
  }
  const killed = Object.entries(kills).map(([victim, count]) => `${victim} ${count}`);
  const rows = checks.map(({ name, checked, faults }) => [name, String(checked), String(faults.length)]);
  const lines = [
    `Requests: ${counts.requests}; ${counts.repeatedOnPurpose} repeated on purpose, ${counts.repeatedAfterFailure} after a failure`,
    `Answers of 5xx: ${counts.serverErrors}; of 429: ${counts.toldToWait}`,
    `Kills: ${killed.join(', ')}`,
    `Freezes: worker ${freezes.worker}, api ${freezes.api}; ${freezes.long} long, ${freezes.inTransaction} in a transaction`,
    `Cancellations: ${cancellations.rounds}, of ${cancellations.workflows} workflows`,
    `Changes of reference data: ${changes.holidays} holidays, ${changes.harmless} harmless`,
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
    // Calls off the requests and faults that a failure has left waiting.
    ended.abort();
  }
}).catch((error) => {
  failed = true;
  console.error(explain(error));
});
if (failed) console.error(`The logs and data are kept in ${dir}`);
else await rm(dir, { recursive: true, force: true });
