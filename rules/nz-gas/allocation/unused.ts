import type { IsoDate } from '../../../schemas/core/time.ts';
import { AGENT } from '../../../schemas/nz-gas/allocation/codes.ts';
import { WHOLE_MONTH } from '../../../schemas/nz-gas/allocation/submissions.ts';
import { distinct, groupBy } from '../../core/lists.ts';
import { type Consumption, type Figure, orderOf, type Unused } from './calculation/figures.ts';
import { dayWords } from './day-words.ts';
import { gateOn, type Setting, tsoOn } from './setting.ts';

/** Part of an accepted submission that a run does not use, or that another retailer's contradicts. */
export interface UnusedSubmission {
  kind: 'unused' | 'contested';
  /** Null when there is no server. */
  messageId: number | null;
  /** Its file's name. */
  name: string;
  participant: string;
  gasGate: string;
  days: IsoDate[];
  /** A sentence. */
  reason: string;
}

/**
 * Every accepted submission that is wholly or partly neither used nor superseded, and every ICP
 * that two retailers claim for one day. Zeros for days when a gate takes no figure lose nothing, and are left out.
 */
export function listUnused(setting: Setting, unused: Unused[], contested: Consumption[]): UnusedSubmission[] {
  const found = [...unused, ...contested.map((figure) => ({ figure, why: 'contested' as const }))];
  const alike = groupBy(found, ({ figure, why }: (typeof found)[number]) =>
    [orderOf(figure), why, figure.gasGate, 'icp' in figure && figure.icp].join(' '),
  );
  return [...alike.values()].flatMap((same): UnusedSubmission[] => {
    const [{ figure, why }] = same;
    const { origin, gasGate } = figure;
    if (origin.kind !== 'submitted') return [];
    const days = distinct(
      same.flatMap(({ figure: { day } }) => (day === WHOLE_MONTH ? setting.everyDay : [day - 1])),
    ).sort((a, b) => a - b);
    return [
      {
        kind: why === 'contested' ? 'contested' : 'unused',
        messageId: origin.messageId,
        name: origin.name,
        participant: senderOf(setting, figure),
        gasGate,
        days: days.map((index) => setting.days[index] ?? ''),
        reason: reasonOf(setting, figure, why, dayWords(days.map((index) => index + 1))),
      },
    ];
  });
}

function senderOf(setting: Setting, figure: Figure & Partial<Consumption>): string {
  const { retailer, gasGate, day } = figure;
  return retailer ?? tsoOn(setting, gasGate, day - 1) ?? setting.gates.get(gasGate)?.tso ?? AGENT;
}

function reasonOf(
  setting: Setting,
  { retailer, icp, gasGate, day }: Figure & Partial<Consumption>,
  why: Unused['why'] | 'contested',
  days: string,
): string {
  if (why === 'contested')
    return `ICP ${icp} was also submitted by another retailer for ${days}, and is allocated to both.`;
  const point = gateOn(setting, gasGate, day - 1)?.allocatedAt;
  const because = {
    notInUse: retailer ? 'the gate was not allocated then' : 'no such gate or welded point was in use then',
    unmetered: 'the gate was unmetered, oversized or embedded then',
    pointStands: `the figure for its notional delivery point, ${point}, stands until each of the point’s gates has a later one`,
    repeated: 'the same submission gives it again under another name',
  };
  const what = retailer ? `Consumption${icp ? ` of ICP ${icp}` : ''}` : 'Injection';
  return `${what} at ${gasGate} for ${days} is not used: ${because[why]}.`;
}
