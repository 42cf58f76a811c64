import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { timeCopy } from '../../core/copy.ts';
import { type Figure, figure, note, percentile } from '../../core/figure.ts';
import { type Sandbox, withSandbox } from '../../core/sandbox.ts';
import { loadIcps, REGISTRY_MARKET } from '../registry/load.ts';

const ICPS = Number(process.env.BENCH_ICPS ?? 300_000);
const ROUNDS = 3;
const MEMORY_MIB = 512;

export function benchReports(): Promise<Figure[]> {
  return withSandbox(REGISTRY_MARKET, [], async (sandbox) => {
    const client = new pg.Client(sandbox.databaseUrl);
    await client.connect();
    const start = performance.now();
    await loadIcps(client, ICPS).finally(() => client.end());
    note(`Reports: ${ICPS} ICPs loaded in ${Math.round(performance.now() - start)} ms`);

    const rounds: Round[] = [];
    while (rounds.length < ROUNDS) rounds.push(await timeRound(sandbox));
    const median = (key: keyof Round): number =>
      percentile(
        rounds.map((round) => round[key]),
        0.5,
      );
    return [
      figure(`PR-010 for ${ICPS.toLocaleString('en')} ICPs, ms`, median('report'), median('bare'), {
        atMost: 5,
      }),
      figure('PR-010, peak memory, MiB', Math.max(...rounds.map(({ memory }) => memory)), MEMORY_MIB, {
        atMost: 1,
      }),
    ];
  });
}

type Round = Record<'report' | 'bare' | 'memory', number>;

/** The widest list over HTTP, against a COPY out of a table that holds its very rows. */
async function timeRound(sandbox: Sandbox): Promise<Round> {
  const start = performance.now();
  const download = sandbox.text('GICX', '/v1/reports/PR-010?address=Y&format=csv');
  const [file, report, memory] = await Promise.all([
    download,
    download.then(() => performance.now() - start),
    peakMiBDuring(sandbox, download),
  ]);
  const [, ...rows] = file.trimEnd().split('\r\n');
  if (rows.length !== ICPS) throw new Error(`PR-010 has ${rows.length} rows, not ${ICPS}.`);
  const columns = (rows[0] ?? '').split(',').map((_, index) => `cell${index} text`);
  const { out: bare } = await timeCopy(sandbox.databaseUrl, columns.join(), Buffer.from(rows.join('\n')));
  note(`Reports: PR-010 ${Math.round(report)} ms in ${Math.round(memory)} MiB, COPY ${Math.round(bare)} ms`);
  return { report, bare, memory };
}

/** Sampled, because the process's own high-water mark is set as it starts. Linux only. */
async function peakMiBDuring({ pid }: Sandbox, work: Promise<unknown>): Promise<number> {
  const done = work.then(() => true);
  let peak = 0;
  do {
    const status = await readFile(`/proc/${pid}/status`, 'utf8');
    peak = Math.max(peak, Number(/VmRSS:\s*(\d+)/.exec(status)?.[1]) / 1024);
  } while (!(await Promise.race([done, sleep(50, false)])));
  return peak;
}
