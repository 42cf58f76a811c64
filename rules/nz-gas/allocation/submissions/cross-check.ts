import { type Fault, type FaultKind, fault } from '../../../../schemas/core/faults.ts';
import { ALLOCATION_FAULTS } from '../../../../schemas/nz-gas/allocation/faults.ts';
import {
  type Accepted,
  CONSUMPTION_TYPES,
  type Submission,
  WHOLE_MONTH,
} from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { groupBy } from '../../../core/lists.ts';
import { type Consumption, type Figure, orderOf, type Unused } from '../calculation/figures.ts';
import { standingInjection } from '../calculation/injection.ts';
import { contestedFigures } from '../calculation/missing.ts';
import { atBothLevels, standingConsumption } from '../calculation/supersede.ts';
import { dayWords } from '../day-words.ts';
import { gateOfWeldedPoint } from '../gates.ts';
import { gateOn, type Setting } from '../setting.ts';
import { suppliesIn } from '../supply.ts';
import {
  type GateFigures,
  implausibleConsumption,
  implausibleInjection,
  type UsualInjection,
} from './plausibility.ts';

export interface CrossFindings {
  /** For the new submission. */
  warnings: Fault[];
  /** For retailers' earlier submissions, which the new one puts in doubt. */
  earlier: { submission: Accepted; warnings: Fault[] }[];
}

/** A warning about the figures of one submission. */
interface Doubt {
  order: number;
  warning: Fault;
}

export const isCrossChecked = ({ type }: Submission): boolean =>
  type === 'GAS030' || CONSUMPTION_TYPES.includes(type);

/** Holds an accepted submission against those that came before it for the month, in order of receipt. */
export function crossCheck(
  setting: Setting,
  before: Accepted[],
  latest: Accepted,
  usual: UsualInjection,
): CrossFindings {
  const points = pointsOf(setting, latest);
  const submissions = [...before.map((each) => bearingOn(setting, points, each)), latest];
  const isNew = (figure: Figure): boolean => orderOf(figure) === before.length;
  const injection = standingInjection(setting, submissions);
  const { figures, displaced } = standingConsumption(setting, suppliesIn(setting), submissions);
  const byPoint = groupBy(figures, ({ allocatedAt }) => allocatedAt);

  const unusedFor = (reason: Unused['why']): Figure[] =>
    injection.unused.filter(({ figure, why }) => why === reason && isNew(figure)).map(({ figure }) => figure);
  const doubts = [
    ...doubtsAbout(
      unusedFor('pointStands'),
      ALLOCATION_FAULTS.pointStands,
      ({ gasGate, day }) => `${gasGate}, within ${gateOn(setting, gasGate, day - 1)?.allocatedAt},`,
    ),
    ...doubtsAbout(unusedFor('repeated'), ALLOCATION_FAULTS.injectionRepeated),
    ...doubtsAbout(contestedBy(figures, isNew), ALLOCATION_FAULTS.contestedIcp),
    ...doubtsAbout(
      atBothLevels(setting, figures).flatMap(({ atPoint, atGates }) =>
        atGates.some(({ mj }) => mj !== 0n) ? atPoint.filter((each) => isNew(each) && each.mj !== 0n) : [],
      ),
      ALLOCATION_FAULTS.bothLevels,
    ),
    ...(['gap', 'otherLevel'] as const).flatMap((reason) => {
      const taken = displaced.filter(
        ({ by, why, figure }) => by === before.length && why === reason && figure.mj !== 0n,
      );
      const kind = reason === 'gap' ? ALLOCATION_FAULTS.supplyShortened : ALLOCATION_FAULTS.levelChanged;
      // The figures are an earlier file's, so their lines mean nothing in this one.
      return doubtsAbout(
        taken.map(({ figure }) => figure),
        kind,
      ).map(({ warning: { line: _, ...warning } }) => ({
        order: before.length,
        warning: { ...warning, field: null },
      }));
    }),
    ...[...points].flatMap((code) => {
      const gate: GateFigures = {
        code,
        injection: injection.counted.get(code) ?? [],
        consumption: byPoint.get(code) ?? [],
        usual: usual.get(code),
      };
      const found = latest.retailer
        ? implausibleConsumption(gate, isNew)
        : implausibleInjection(setting, gate, isNew);
      return found.map(({ figure, kind, detail }) => doubtOf(figure, kind, detail));
    }),
  ];
  const byOrder = groupBy(doubts, ({ order }) => order);
  const warningsOf = (order: number): Fault[] => byOrder.get(order)?.map(({ warning }) => warning) ?? [];
  return {
    warnings: warningsOf(before.length),
    earlier: before.flatMap((submission, order) =>
      byOrder.has(order) ? [{ submission, warnings: warningsOf(order) }] : [],
    ),
  };
}

/** The allocated gates that a submission is for. */
function pointsOf({ onDay, allocatedAt }: Setting, { series }: Accepted): Set<string> {
  const days = [...new Set(onDay)];
  const gates = series.flatMap(({ gasGate }) =>
    days.map((day) => gateOfWeldedPoint(day, gasGate)?.code ?? ''),
  );
  return new Set(gates.flatMap((code) => allocatedAt.get(code) ?? []));
}

/** Leaves out the series of other gates. An ICP's is kept, since a later file may have moved it. */
function bearingOn(setting: Setting, points: Set<string>, submission: Accepted): Accepted {
  const series = submission.series.filter(
    (each) =>
      each.icp || [...pointsOf(setting, { ...submission, series: [each] })].some((code) => points.has(code)),
  );
  return { ...submission, series };
}

/** Both retailers' figures, for the ICP days that the new submission contests. */
function contestedBy(figures: Consumption[], isNew: (figure: Figure) => boolean): Consumption[] {
  const claims = groupBy(contestedFigures(figures), ({ icp, day }) => `${icp} ${day}`);
  return [...claims.values()].filter((same) => same.some(isNew)).flat();
}

type AnyFigure = Figure & Partial<Consumption>;

function subjectOf({ icp, gasGate, group, profile }: AnyFigure): string {
  if (icp) return `ICP ${icp}`;
  return group ? `${profile ? `profile ${profile}` : `group ${group}`} at ${gasGate}` : gasGate;
}

/** One warning for each submission's series, which names its days. */
function doubtsAbout(figures: AnyFigure[], kind: FaultKind, describe = subjectOf): Doubt[] {
  return [...groupBy(figures, (figure) => `${orderOf(figure)} ${describe(figure)}`).values()].map((same) => {
    const days = same[0].day === WHOLE_MONTH ? '' : ` on ${dayWords(same.map(({ day }) => day))}`;
    return doubtOf(same[0], kind, describe(same[0]) + days);
  });
}

function doubtOf(figure: AnyFigure, kind: FaultKind, detail: string): Doubt {
  const { origin, retailer, line } = figure;
  const field = kind === ALLOCATION_FAULTS.contestedIcp ? 'icp' : retailer ? 'consumption' : 'energy';
  const file = origin.kind === 'submitted' ? origin.file : undefined;
  return {
    order: orderOf(figure),
    warning: { ...fault(kind, field, detail), line: line ?? undefined, ...(file && { file }) },
  };
}
