import { setTimeout as sleep } from 'node:timers/promises';
import type { FileView } from '../../../schemas/core/files.ts';
import { ALLOCATION_PATH, type ReportView, type RunView } from '../../../schemas/nz-gas/allocation/api.ts';
import { timeCopy } from '../../core/copy.ts';
import { type Figure, figure, note, percentile } from '../../core/figure.ts';
import { peakMemoryMiB, type Sandbox, withSandbox } from '../../core/sandbox.ts';
import { type BenchMonth, monthOfSize, PERIOD } from './month.ts';

const RUNS = 3;
const RESULT_COLUMNS =
  'retailer text, gas_gate text, allocation_group int, contract text, day date, allocated numeric';

export async function benchAllocation(): Promise<Figure[]> {
  const [national, tenfold] = [await measure(1), await measure(10)];
  return [
    figure('National month, trigger to published, ms', national.ms, national.copyMs, { atMost: 10 }),
    figure('Ten times that month, ms', tenfold.ms, national.ms, { atMost: 12 }),
    figure('Ten times that month, peak MiB', tenfold.peakMiB, 1024, { atMost: 1 }),
  ];
}

function measure(times: number): Promise<{ ms: number; copyMs: number; peakMiB: number }> {
  const month = monthOfSize(times);
  return withSandbox(month.market, ['--clock', '2025-08-04T09:00:00+12:00'], async (sandbox) => {
    note(`Allocation: sending ${month.files.length} files for ${month.resultRows} result rows`);
    for (const file of month.files) await upload(sandbox, file);
    const [runs, copies] = [[], []] as [number[], number[]];
    let rows: Buffer | undefined;
    for (let count = 1; count <= RUNS; count += 1) {
      const start = performance.now();
      const id = await allocate(sandbox, count);
      runs.push(performance.now() - start);
      note(`Allocation: run ${count} took ${Math.round(runs.at(-1) ?? 0)} ms`);
      rows ??= await resultRows(sandbox, id, month.resultRows);
      const { into, out } = await timeCopy(sandbox.databaseUrl, RESULT_COLUMNS, rows);
      copies.push(into + out);
    }
    return {
      ms: percentile(runs, 0.5),
      copyMs: percentile(copies, 0.5),
      peakMiB: await peakMemoryMiB(sandbox),
    };
  });
}

async function upload(sandbox: Sandbox, { sender, name, bytes }: BenchMonth['files'][number]): Promise<void> {
  const { id } = await sandbox.call<{ id: string }>(sender, 'POST', `/v1/files?name=${name}`, 202, bytes);
  for (;;) {
    const { status, errors } = await sandbox.call<FileView>(sender, 'GET', `/v1/files/${id}`, 200);
    if (errors[0]) throw new Error(`${name}: ${errors[0].message}`);
    if (status === 'done') return;
    await sleep(25);
  }
}

async function allocate(sandbox: Sandbox, count: number): Promise<string> {
  const trigger = { period: PERIOD, stage: 'initial', rerun: `Run ${count}` };
  let run = await sandbox.call<RunView>('operator', 'POST', `${ALLOCATION_PATH}/runs`, 202, trigger);
  while (run.status === 'running') {
    await sleep(50);
    run = await sandbox.call<RunView>('operator', 'GET', `${ALLOCATION_PATH}/runs/${run.id}`, 200);
  }
  if (run.status === 'failed') throw new Error(run.errors[0]?.message);
  return run.id;
}

/** The run's own results, from its GAR180, as CSV for the baseline. */
async function resultRows(sandbox: Sandbox, run: string, expected: number): Promise<Buffer> {
  const { items } = await sandbox.call<{ items: ReportView[] }>(
    'GICX',
    'GET',
    `${ALLOCATION_PATH}/reports?code=GAR180&run=${run}`,
    200,
  );
  const lines = (await sandbox.text('GICX', items[0]?.path ?? '')).trimEnd().split('\r\n').slice(1);
  if (lines.length !== expected) throw new Error(`GAR180 has ${lines.length} rows, not ${expected}.`);
  const rows = lines.map((line) => {
    const [, , , retailer, gate, , , , , group, contract, day = '', allocated] = line.split(',');
    return `${[retailer, gate, group, contract, day.split('/').reverse().join('-'), allocated]}\n`;
  });
  return Buffer.from(rows.join(''));
}
