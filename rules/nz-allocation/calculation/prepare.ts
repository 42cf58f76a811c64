import { type Fault, fault } from '../../../schemas/faults.ts';
import { ALLOCATION_FAULTS } from '../../../schemas/nz-allocation/faults.ts';
import type { AnnualFactor } from '../../../schemas/nz-allocation/reference.ts';
import type { Carried } from '../../../schemas/nz-allocation/results.ts';
import type { Accepted } from '../../../schemas/nz-allocation/submissions.ts';
import { distinct, groupBy } from '../../lists.ts';
import { inForce } from '../../time/dates.ts';
import { spanOf } from '../../time/months.ts';
import { contractMatcher } from '../contracts.ts';
import type { Gate, Setting } from '../setting.ts';
import { surveyGates } from './completeness.ts';
import { completeInjection, estimateConsumption } from './estimates.ts';
import type { Consumption, Figure } from './figures.ts';
import { contestedIcps, type Missing, missingAt, unplacedIcp } from './missing.ts';
import { seasonality } from './seasonality.ts';
import { type Claim, claimsOf } from './shares.ts';
import { standingConsumption, standingInjection } from './supersede.ts';

interface MonthInputs {
  setting: Setting;
  /** In order of receipt. */
  submissions: Accepted[];
  /** What the month before left, if it is known. */
  previous: Carried[] | null;
}

/** Everything that one gate's allocation depends on, with nothing missing. */
export interface GateInputs {
  gate: Gate;
  annual: Pick<AnnualFactor, 'aufg' | 'g1m'>;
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
}

/** The gates that can be allocated, and the faults of the rest. */
export function prepareSoundGates({
  setting,
  submissions,
  previous,
}: MonthInputs): Prepared & { faults: Fault[] } {
  const injected = standingInjection(setting, submissions);
  const submitted = standingConsumption(setting, submissions);
  if (injected.size + submitted.length === 0 && !previous) {
    const faults = [fault(ALLOCATION_FAULTS.nothingToAllocate, null, setting.period)];
    return { setting, gates: [], directConnects: [], missing: [], faults };
  }
  const { surveys, unplaced } = surveyGates(setting, injected, submitted, previous ?? []);
  const seasonAt = seasonality(setting, surveys);
  const match = contractMatcher(setting);
  const factors = groupBy(setting.market.annualFactors, ({ gasGate }) => gasGate);
  const faults = goneGates(setting, injected, submitted);

  const gates = surveys.flatMap((survey): GateInputs[] => {
    const { gate } = survey;
    const season = seasonAt(survey);
    const estimates = survey.absences.flatMap((absence) => estimateConsumption(setting, absence, season));
    const consumption = [...survey.consumption, ...estimates];
    const injection = completeInjection(setting, survey, consumption, season);
    const claims = claimsOf(consumption, match, setting.days.length);
    const annual = inForce(factors.get(gate.code) ?? [], spanOf(setting.period).to);

    if (!annual) faults.push(fault(ALLOCATION_FAULTS.noAnnualFactor, null, gate.code));
    if (!claims.ok) faults.push(...claims.faults);
    if (consumption.length === 0 && injection.flat().some(({ mj }) => mj !== 0n)) {
      faults.push(fault(ALLOCATION_FAULTS.nobodyTrades, null, gate.code));
    }
    if (!annual || !claims.ok) return [];
    return [{ gate, annual, injection, consumption, claims: claims.value, previous: survey.previous }];
  });

  const directConnects = [...setting.gates.values()]
    .filter(({ type, code }) => type === 'GD' && injected.has(code))
    .map((gate) => ({ gate, injection: injected.get(gate.code)?.filter(Boolean) ?? [] }));
  const missing = [
    ...surveys.flatMap((survey) => missingAt(setting, survey)),
    ...unplaced.map(unplacedIcp),
    ...contestedIcps(submitted),
  ];
  return { setting, gates, directConnects, missing, faults };
}

/** The reference data may have changed since a submission was accepted. Its gas must not just vanish. */
function goneGates({ gates }: Setting, injected: Map<string, Figure[]>, submitted: Consumption[]): Fault[] {
  const gone = distinct([
    ...[...injected.keys()].filter((code) => !gates.has(code)),
    ...submitted
      .filter(({ gasGate, mj }) => mj !== 0n && !gates.get(gasGate)?.allocatedAt)
      .map(({ gasGate }) => gasGate),
  ]);
  return gone.map((code) => fault(ALLOCATION_FAULTS.gateGone, null, code));
}
