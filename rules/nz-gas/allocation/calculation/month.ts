import { type Checked, unlessFaulty } from '../../../../schemas/core/faults.ts';
import type { RunInputs } from '../../../../schemas/nz-gas/allocation/job.ts';
import type { Carried } from '../../../../schemas/nz-gas/allocation/results.ts';
import { addMonths } from '../../../core/time/months.ts';
import { settingOf } from '../setting.ts';
import { carriedFrom } from './carry.ts';
import { allocateGate, type GateAllocation } from './gate.ts';
import { type Prepared, prepareSoundGates } from './prepare.ts';

export interface MonthAllocation extends Prepared {
  gates: GateAllocation[];
}

/** GAP040 and contract matching. Whatever could stop a run is found here, and all of it is listed. */
export function prepareRun(inputs: RunInputs): Checked<Prepared> {
  const { refData, period, registerTrading, submissions } = inputs;
  const setting = settingOf(refData, period, registerTrading);
  const { faults, ...value } = prepareSoundGates({ setting, submissions, previous: previousOf(inputs) });
  return unlessFaulty(faults, value);
}

export function allocateMonth(inputs: RunInputs): Checked<MonthAllocation> {
  const prepared = prepareRun(inputs);
  if (!prepared.ok) return prepared;
  return { ok: true, value: { ...prepared.value, gates: prepared.value.gates.map(allocateGate) } };
}

/**
 * What the month before left. If it was submitted but never run, it is allocated now for this
 * purpose alone. It may lie before the first annual factors, so a factor of one stands in for any it lacks.
 */
export function previousOf(inputs: RunInputs): Carried[] | null {
  const { refData, period, previous, previousSubmissions: submissions } = inputs;
  if (previous || submissions.length === 0) return previous;
  const standIns = refData.gasGates.map(({ code }) => ({ gasGate: code, aufg: '1', g1m: false }));
  const setting = settingOf(
    { ...refData, annualFactors: [...standIns, ...refData.annualFactors] },
    addMonths(period, -1),
  );
  const { gates } = prepareSoundGates({ setting, submissions, previous: null });
  return gates.map((gate) => carriedFrom(setting, allocateGate(gate)));
}
