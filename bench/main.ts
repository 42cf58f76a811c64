import { parseArgs } from 'node:util';
import { table } from '../cli/core/table.ts';
import { benchRolr } from './au-gas/rolr/bench.ts';
import type { Figure } from './core/figure.ts';
import { benchAllocation } from './nz-gas/allocation/bench.ts';
import { benchMidnight } from './nz-gas/midnight/bench.ts';
import { benchReports } from './nz-gas/report/bench.ts';
import { benchScale } from './nz-gas/scale/bench.ts';
import { benchQueries } from './nz-gas/static/bench.ts';
import { benchSwitching } from './nz-gas/switch/bench.ts';

const BENCHMARKS: Record<string, () => Promise<Figure[]>> = {
  'nz-switch': benchSwitching,
  'nz-allocation': benchAllocation,
  'nz-report': benchReports,
  'nz-static': benchQueries,
  'au-rolr': benchRolr,
  scale: benchScale,
  midnight: benchMidnight,
};

const { values, positionals } = parseArgs({ options: { json: { type: 'boolean' } }, allowPositionals: true });

const figures: Figure[] = [];
for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) {
  const benchmark = BENCHMARKS[name];
  if (!benchmark)
    throw new Error(`There is no benchmark ${name}. Use ${Object.keys(BENCHMARKS).join(', ')}.`);
  figures.push(...(await benchmark()));
}

const rows = figures.map(({ name, value, baseline, ratio, target, met }) => [
  name,
  String(value),
  String(baseline ?? ''),
  String(ratio ?? ''),
  target === null ? '' : `${target} ${met ? 'met' : 'NOT MET'}`,
]);
console.log(
  values.json
    ? JSON.stringify(figures, null, 2)
    : table([['', 'LINEPACK', 'BASELINE', 'RATIO', 'TARGET'], ...rows]),
);
