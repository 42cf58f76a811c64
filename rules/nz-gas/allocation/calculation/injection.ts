import { toMj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import type { Accepted } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { type Gate, type GatesOfDay, gateOfWeldedPoint, takesInjection } from '../gates.ts';
import type { Setting } from '../setting.ts';
import { type Figure, orderOf, seriesOf, type Unused } from './figures.ts';

/** What is known of a day's injection at an allocated gate. */
export interface DayInjection {
  given: Figure[];
  /** The gates with no figure, whether one is owed or they have no meter. */
  lacking: Gate[];
}

export interface StandingInjection {
  /** Each gate's latest figures by day of the month, counted from 1. */
  byGate: Map<string, Figure[]>;
  /** By allocated gate, and then by day. */
  counted: Map<string, DayInjection[]>;
  unused: Unused[];
}

/** GAS030: a later figure replaces an earlier one for the same gate and day. */
export function standingInjection(setting: Setting, submissions: Accepted[]): StandingInjection {
  const byGate = new Map<string, Figure[]>();
  const repeated: Unused[] = [];
  for (const { series, origin } of seriesOf(submissions, ({ type }) => type === 'GAS030')) {
    for (const [day, gj, , , line] of series.entries) {
      const gates = setting.onDay[day - 1];
      const gasGate = (gates && gateOfWeldedPoint(gates, series.gasGate)?.code) ?? series.gasGate;
      const days = byGate.get(gasGate) ?? [];
      byGate.set(gasGate, days);
      const earlier = days[day];
      if (earlier && orderOf(earlier) === origin.order) repeated.push({ figure: earlier, why: 'repeated' });
      days[day] = { gasGate, day, mj: toMj(gj), origin, line };
    }
  }

  const counted = new Map(
    [...setting.allocated.keys()].map((code) => [
      code,
      setting.onDay.map((gates, index) => injectionOn(gates, code, (at) => byGate.get(at)?.[index + 1])),
    ]),
  );
  const unused = [...byGate.values()].flat().flatMap((figure): Unused[] => {
    const why = whyUnused(setting, counted, figure);
    return why && (figure.mj !== 0n || why === 'pointStands') ? [{ figure, why }] : [];
  });
  return { byGate, counted, unused: [...repeated, ...unused] };
}

/** A notional delivery point's own figure stands for all its gates, unless each has a later one. */
function injectionOn(
  gates: GatesOfDay,
  code: string,
  figureAt: (code: string) => Figure | undefined,
): DayInjection {
  const feeds = gates.feeds.get(code);
  if (!feeds) return { given: [], lacking: [] };
  const given = feeds.flatMap((feed) => (feed.metered && figureAt(feed.code)) || []);
  const lacking = feeds.filter((feed) => !(feed.metered && figureAt(feed.code)));
  const whole = feeds.some((feed) => feed.code === code) ? undefined : figureAt(code);
  if (!whole) return { given, lacking };
  const replaced =
    given.length > 0 && lacking.length === 0 && given.every((part) => orderOf(part) > orderOf(whole));
  return replaced ? { given, lacking } : { given: [whole], lacking: [] };
}

function whyUnused(
  { onDay }: Setting,
  counted: StandingInjection['counted'],
  figure: Figure,
): Unused['why'] | undefined {
  const gates = onDay[figure.day - 1];
  const gate = gates?.gates.get(figure.gasGate);
  if (!gates || !gate) return 'notInUse';
  if (gate.type === 'GD') return undefined;
  if (!gate.allocatedAt) return 'notInUse';
  if (!takesInjection(gates, gate)) return 'unmetered';
  const { given = [] } = counted.get(gate.allocatedAt)?.[figure.day - 1] ?? {};
  if (given.includes(figure)) return undefined;
  const superseded = given.length > 0 && given.every((other) => orderOf(other) > orderOf(figure));
  return superseded ? undefined : 'pointStands';
}
