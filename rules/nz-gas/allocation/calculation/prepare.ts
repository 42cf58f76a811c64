import { type Fault, fault } from '../../../../schemas/core/faults.ts';
import { ALLOCATION_FAULTS } from '../../../../schemas/nz-gas/allocation/faults.ts';
import type { AnnualFactor } from '../../../../schemas/nz-gas/allocation/reference.ts';
import type { Carried } from '../../../../schemas/nz-gas/allocation/results.ts';
import type { Accepted } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { distinct, groupBy } from '../../../core/lists.ts';
import { inForce, overlap } from '../../../core/time/dates.ts';
import { spanOf } from '../../../core/time/months.ts';
import type { Gate } from '../gates.ts';
import { type AllocatedGate, gateOn, type Setting } from '../setting.ts';
import { suppliesIn } from '../supply.ts';
import { listUnused, type UnusedSubmission } from '../unused.ts';
import { surveyGates } from './completeness.ts';
import { completeInjection, estimateConsumption } from './estimates.ts';
import type { Consumption, Figure, Unused } from './figures.ts';
import { standingInjection } from './injection.ts';
import { contestedFigures, contestedIcps, type Missing, missingAt, unplacedIcp } from './missing.ts';
import { seasonality } from './seasonality.ts';
import { type Claim, claimsOf } from './shares.ts';
import { standingConsumption } from './supersede.ts';

interface MonthInputs {
  setting: Setting;
  /** In order of receipt. */
  submissions: Accepted[];
  /** What the month before left, if it is known. */
  previous: Carried[] | null;
}

/** Everything that one gate's allocation depends on, with nothing missing. */
export interface GateInputs {
  gate: AllocatedGate;
  /** By day. */
  annual: Pick<AnnualFactor, 'aufg' | 'g1m'>[];
  /** By day. */
  injection: Figure[][];
  consumption: Consumption[];
  claims: Claim[];
  previous: Carried | undefined;
}

export interface Prepared {
  setting: Setting;
  gates: GateInputs[];
  /** Reported, and not allocated. */
  directConnects: { gate: Gate; injection: Figure[] }[];
  missing: Missing[];
  unused: UnusedSubmission[];
}

/** The gates that can be allocated, and the faults of the rest. */
export function prepareSoundGates(inputs: MonthInputs): Prepared & { faults: Fault[] } {
  const { setting, submissions, previous } = inputs;
  const supplies = suppliesIn(setting);
  const injected = standingInjection(setting, submissions);
  const submitted = standingConsumption(setting, supplies, submissions);
  const leftOut = [...injected.unused, ...submitted.unused];
  if (injected.byGate.size + submitted.figures.length + leftOut.length === 0 && !previous) {
    const faults = [fault(ALLOCATION_FAULTS.nothingToAllocate, null, setting.period)];
    return { setting, gates: [], directConnects: [], missing: [], unused: [], faults };
  }
  const { surveys, unplaced } = surveyGates(
    setting,
    supplies,
    injected.counted,
    submitted.figures,
    previous ?? [],
  );
  const seasonAt = seasonality(setting, surveys);
  const factors = groupBy(setting.refData.annualFactors, ({ gasGate }) => gasGate);
  // A gate's last month is found wherever it was allocated then.
  const lastInjection = Object.fromEntries(
    (previous ?? []).flatMap(({ injectionByGate }) => Object.entries(injectionByGate)),
  );
  const faults = goneGates(setting, leftOut);

  const gates = surveys.flatMap((survey): GateInputs[] => {
    const { gate } = survey;
    const season = seasonAt(survey);
    const estimates = survey.absences.flatMap((absence) =>
      estimateConsumption(setting, gate.code, absence, season),
    );
    const consumption = [...survey.consumption, ...estimates];
    const injection = completeInjection(setting, survey, consumption, season, lastInjection);
    const claims = claimsOf(consumption, supplies.match, setting.days.length);
    const annual = annualFactorsOf(setting, gate, factors.get(gate.code) ?? []);

    if (!annual) faults.push(fault(ALLOCATION_FAULTS.noAnnualFactor, null, gate.code));
    if (!claims.ok) faults.push(...claims.faults);
    if (consumption.length === 0 && injection.flat().some(({ mj }) => mj !== 0n)) {
      faults.push(fault(ALLOCATION_FAULTS.nobodyTrades, null, gate.code));
    }
    if (!annual || !claims.ok) return [];
    return [{ gate, annual, injection, consumption, claims: claims.value, previous: survey.previous }];
  });

  const directConnects = [...injected.byGate].flatMap(([code, days]) => {
    const injection = days.filter(({ day }) => gateOn(setting, code, day - 1)?.type === 'GD');
    const gate = gateOn(setting, code, (injection.at(-1)?.day ?? 0) - 1);
    return gate ? [{ gate, injection }] : [];
  });
  directConnects.sort((a, b) => (a.gate.code < b.gate.code ? -1 : 1));
  const contested = contestedFigures(submitted.figures);
  const missing = [
    ...surveys.flatMap((survey) => missingAt(setting, survey)),
    ...unplaced.map(unplacedIcp),
    ...contestedIcps(contested),
  ];
  return { setting, gates, directConnects, missing, unused: listUnused(setting, leftOut, contested), faults };
}

/** Each day's factor, if the gate has one on its last day. An earlier day with none takes the next. */
function annualFactorsOf(
  { days }: Setting,
  { open }: AllocatedGate,
  entries: AnnualFactor[],
): AnnualFactor[] | undefined {
  const own = days.slice(0, (open.at(-1) ?? days.length) + 1).map((day) => inForce(entries, day));
  const last = own.at(-1);
  return last && days.map((_, index) => own[index] ?? own.slice(index).find(Boolean) ?? last);
}

/** The reference data may have changed since a submission was accepted. A whole gate's gas must not just vanish. */
function goneGates({ gates, allocatedAt, refData, period }: Setting, leftOut: Unused[]): Fault[] {
  const translated = refData.weldedPoints.filter(
    (entry) => overlap(entry, spanOf(period)) && gates.has(entry.gasGate),
  );
  const isGone = ({ figure }: Unused): boolean =>
    'retailer' in figure
      ? !allocatedAt.get(figure.gasGate)?.length
      : !gates.has(figure.gasGate) && !translated.some(({ weldedPoint }) => weldedPoint === figure.gasGate);
  const gone = distinct(leftOut.filter(isGone).map(({ figure }) => figure.gasGate));
  return gone.map((code) => fault(ALLOCATION_FAULTS.gateGone, null, code));
}
