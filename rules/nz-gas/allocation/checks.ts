import { scaled } from '../../../schemas/core/decimals.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { RunFinding } from '../../../schemas/core/runs/findings.ts';
import { type Mj, toGj, toMj } from '../../../schemas/nz-gas/allocation/energy.ts';
import { AllocationLimits } from '../../../schemas/nz-gas/allocation/limits.ts';
import { distinct, groupBy } from '../../core/lists.ts';
import { divide, percentOf, sum, sumOf } from '../../core/quantities.ts';
import { inForce } from '../../core/time/dates.ts';
import { nzTime } from '../time.ts';
import { type Figure, isEstimate } from './calculation/figures.ts';
import { compareRuns } from './compare.ts';
import type { Run } from './reports/run.ts';
import { gateOn } from './setting.ts';

/** A quantity, to be held against a percentage of another. */
interface Measure extends Pick<RunFinding, 'subject' | 'participant'> {
  part: Mj;
  whole: Mj;
  /** What was measured, to start the finding's message. */
  text: string;
}

const size = (mj: Mj): Mj => (mj < 0n ? -mj : mj);

export function limitsAt(refData: ReferenceData, at: Date): AllocationLimits {
  return inForce(refData.allocationLimits, nzTime(at).date) ?? AllocationLimits.parse({});
}

/** Whatever in a run's results is past the operator's limits. It changes no figure. */
export function checkRun(run: Run): RunFinding[] {
  const limits = limitsAt(run.refData, run.at);
  const past = (check: string, limit: string, measures: Measure[]): RunFinding[] =>
    measures
      .filter(({ part }) => size(part) > toMj(limits.toleranceGj))
      .filter(({ part, whole }) => size(part) * 10_000n > scaled(limit, 2) * size(whole))
      .map(({ subject, participant, part, whole, text }) => {
        // Any quantity is past every percentage of nothing.
        const value = whole === 0n ? null : percentOf(part, size(whole));
        const share = value === null ? 'against none' : `which is ${value}%`;
        return {
          check,
          subject,
          participant,
          value,
          limit,
          message: `${text}, ${share}. The limit is ${limit}%.`,
        };
      });
  const unaccounted = past('ufg', limits.ufgPercent, ufg(run));
  // Such a gate's UFG falls unevenly on its retailers, and one finding is enough.
  const explained = new Set(unaccounted.map(({ subject }) => subject));
  return [
    ...unaccounted,
    ...past(
      'scaling',
      limits.scalingPercent,
      scalings(run).filter(({ subject }) => !explained.has(subject)),
    ),
    ...past('growth', limits.growthPercent, growth(run)),
    ...past('change', limits.changePercent, changes(run)),
    ...past('estimated', limits.estimatedPercent, estimates(run)),
    ...unusedSubmissions(run, limits.unusedSubmissions),
  ];
}

/** The limit is on the number of submissions. Past it, each is listed, as is each with an ICP that two retailers claim. */
function unusedSubmissions({ month: { unused } }: Run, limit: number): RunFinding[] {
  const count = distinct(unused.map(({ messageId, name }) => messageId ?? name)).length;
  return (count > limit ? unused : []).map(({ kind, gasGate, participant, name, reason }) => ({
    check: kind,
    subject: gasGate,
    participant,
    value: String(count),
    limit: String(limit),
    message: `${name}, from ${participant}: ${reason}`,
  }));
}

function ufg({ totals }: Run): Measure[] {
  return [...totals.values()].map(({ gasGate, injection, consumed }) => ({
    subject: gasGate,
    participant: null,
    part: injection - consumed,
    whole: injection,
    text: `UFG at ${gasGate} is ${toGj(injection - consumed)} GJ of the ${toGj(injection)} GJ injected`,
  }));
}

/** A wrong annual factor, or a total too large for its days, moves gas between retailers and leaves no UFG. */
function scalings({ month: { gates }, groups }: Run): Measure[] {
  const allocations = groupBy(groups, ({ gasGate, retailer }) => `${gasGate} ${retailer}`);
  return gates.flatMap(({ gate: { code }, consumption, injected }) => {
    const consumed = sumOf(consumption, 'mj');
    if (consumed === 0n) return [];
    return [...groupBy(consumption, ({ retailer }) => retailer)].map(([retailer, own]) => {
      const share = divide(sumOf(own, 'mj') * sum(injected), consumed);
      const allocated = sumOf(allocations.get(`${code} ${retailer}`) ?? [], 'allocated');
      const text = `${retailer} is allocated ${toGj(allocated)} GJ at ${code}, where its share by consumption is ${toGj(share)} GJ: a difference of ${toGj(allocated - share)} GJ`;
      return { subject: code, participant: retailer, part: allocated - share, whole: share, text };
    });
  });
}

/** At a gate with no meter, nothing else can show that a quantity is absurd. */
function growth({ month: { gates } }: Run): Measure[] {
  return gates.flatMap(({ gate: { code }, consumption, previous }) => {
    const [before, after] = [previous?.consumption ?? 0n, sumOf(consumption, 'mj')];
    if (before === 0n || after <= before) return [];
    const text = `Consumption at ${code} rose by ${toGj(after - before)} GJ from the ${toGj(before)} GJ of the month before`;
    return [{ subject: code, participant: null, part: after - before, whole: before, text }];
  });
}

/** Each gate's injection, and each retailer's allocation there, against the month's last published run. */
function changes({ earlier: { last }, totals, groups }: Run): Measure[] {
  if (!last) return [];
  const change = (subject: string, participant: string | null, before: Mj, after: Mj): Measure => ({
    subject,
    participant,
    part: after - before,
    whole: before,
    text: `${participant ? `${participant}’s allocation` : 'Injection'} at ${subject} went from ${toGj(before)} GJ in the ${last.stage} allocation to ${toGj(after)} GJ`,
  });
  const injected = new Map(last.gates.map(({ gasGate, injection }) => [gasGate, injection]));
  const gates = distinct([...totals.keys(), ...injected.keys()]);
  const retailers = last.groups ? compareRuns(last.groups, groups).items : [];
  return [
    ...gates.map((code) => change(code, null, injected.get(code) ?? 0n, totals.get(code)?.injection ?? 0n)),
    ...retailers.map(({ gasGate, retailer, before, after }) =>
      change(gasGate, retailer, toMj(before), toMj(after)),
    ),
  ];
}

function estimates({ month: { gates, setting } }: Run): Measure[] {
  // The injection of a gate with no meter is always worked out from its consumption.
  const wasOwed = (figure: Figure): boolean =>
    isEstimate(figure) && gateOn(setting, figure.gasGate, figure.day - 1)?.metered !== false;
  return gates.flatMap(({ gate: { code }, consumption, injection }) => {
    const share = (what: string, estimated: Figure[], all: Figure[]): Measure => {
      const [part, whole] = [sumOf(estimated, 'mj'), sumOf(all, 'mj')];
      const text = `${toGj(part)} GJ of the ${toGj(whole)} GJ ${what} at ${code} is estimated`;
      return { subject: code, participant: null, part, whole, text };
    };
    const injected = injection.flat();
    return [
      share(
        'consumed',
        consumption.filter(({ estimated }) => estimated),
        consumption,
      ),
      share('injected', injected.filter(wasOwed), injected),
    ];
  });
}
