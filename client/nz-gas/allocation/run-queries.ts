import { z } from 'zod';
import { inputsHaveChanged, loadEarlier, loadRunInputs } from '../../../db/nz-gas/allocation/inputs.ts';
import { discardResults, groupTotals } from '../../../db/nz-gas/allocation/results.ts';
import { loadOriginals } from '../../../db/nz-gas/allocation/submissions.ts';
import { sortedGroups } from '../../../rules/core/lists.ts';
import { sumOf } from '../../../rules/core/quantities.ts';
import { allocateGate } from '../../../rules/nz-gas/allocation/calculation/gate.ts';
import { prepareRun, previousOf } from '../../../rules/nz-gas/allocation/calculation/month.ts';
import { explain } from '../../../rules/nz-gas/allocation/explain.ts';
import { describeDay } from '../../../rules/nz-gas/allocation/explanation-text.ts';
import { earlierRuns } from '../../../rules/nz-gas/allocation/history.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { toGj } from '../../../schemas/nz-gas/allocation/energy.ts';
import type { FrozenJob } from '../../../schemas/nz-gas/allocation/job.ts';
import { Manifest } from '../../../schemas/nz-gas/allocation/results.ts';
import { orRefuse } from '../../core/refusal.ts';
import type { RunQueries } from '../../core/runs/hooks.ts';

export const allocationQueries: RunQueries = {
  kind: NZ_ALLOCATION,
  shownBy: '`linepack allocation show ID`',
  discard: discardResults,
  inputsHaveChanged,

  /** The submissions as they were sent, and what the run took from earlier ones. */
  async exportInputs(db, run: FrozenJob, { refData }) {
    const { period, options, inputs: frozen } = run;
    const inputs = await loadRunInputs(db, { ...run, inputs: { ...frozen, submissions: [] } }, refData);
    const originals = (await loadOriginals(db, frozen.submissions)).map((original, index) => ({
      ...original,
      // Numbered, since a revised file often has its forerunner's name.
      path: `submissions/${String(index + 1).padStart(4, '0')}-${original.name.replace(/[^\w.-]/g, '_')}`,
    }));
    const manifest = z.encode(Manifest, {
      submissions: originals.map(({ path, name, sender, jsonType }) => ({ path, name, sender, jsonType })),
      registerTrading: inputs.registerTrading,
      previous: previousOf(inputs),
      earlier: await loadEarlier(db, earlierRuns(frozen.published, period)),
    });
    const files = Object.fromEntries(originals.map(({ path, bytes }) => [path, bytes]));
    return { manifest: { replaces: options.replaces ?? null, ...manifest }, files };
  },

  /** Each retailer's month at each gate. */
  async figures(db, run) {
    const months = sortedGroups(await groupTotals(db, [run]), ({ gasGate, retailer }) => [gasGate, retailer]);
    return months.map((groups) => ({
      name: `${groups[0].gasGate} ${groups[0].retailer}`,
      participant: groups[0].retailer,
      value: toGj(sumOf(groups, 'allocated')),
      unit: 'GJ',
    }));
  },

  async explain(db, run: FrozenJob, { refData }, { name }) {
    const [gasGate, retailer = ''] = name.split(' ');
    const { setting, gates } = orRefuse(prepareRun(await loadRunInputs(db, run, refData)));
    const allocated = gates.filter(({ gate }) => gate.code === gasGate).map(allocateGate);
    return allocated.flatMap((gate) =>
      setting.days.flatMap((day, index) => {
        const working = explain(gate, index, retailer);
        return [`${day}: ${working.allocated} GJ`, ...describeDay(working).flat()];
      }),
    );
  },
};
