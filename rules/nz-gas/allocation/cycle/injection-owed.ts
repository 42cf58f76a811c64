import type { Series } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { groupBy } from '../../../core/lists.ts';
import { holdsRole } from '../../roles.ts';
import { gateOfWeldedPoint } from '../gates.ts';
import type { Setting } from '../setting.ts';

/** An accepted GAS030. */
export interface Delivered {
  receivedAt: Date;
  series: Series[];
}

/** One thing that a party must send for each stage. */
export interface Owed {
  owedBy: string;
  /** When it came, each time that it did, earliest first. */
  sentAt: Date[];
}

/** A TSO owes each day on which it held its role and a metered gate of its own was in use. */
export function injectionOwed(setting: Setting, delivered: Delivered[]): Owed[] {
  return setting.onDay.flatMap((day, index) => {
    const received = groupBy(
      delivered.flatMap(({ receivedAt, series }) =>
        series
          .filter(({ entries }) => entries.some(([given]) => given === index + 1))
          .map(({ gasGate }) => ({ code: gateOfWeldedPoint(day, gasGate)?.code, receivedAt })),
      ),
      ({ code }) => code,
    );
    const metered = [...day.feeds.values()].flat().filter((gate) => gate.metered);
    return [...groupBy(metered, ({ tso }) => tso)].flatMap(([owedBy, gates]) => {
      if (!owedBy || !holdsRole(setting.refData, owedBy, 'tso', setting.days[index] ?? '')) return [];
      return gates.map(({ code, allocatedAt }) => {
        // A notional delivery point's own figure stands for its gates'.
        const ofPoint = allocatedAt && allocatedAt !== code ? (received.get(allocatedAt) ?? []) : [];
        const sentAt = [...(received.get(code) ?? []), ...ofPoint].map(({ receivedAt }) => receivedAt);
        return { owedBy, sentAt: sentAt.sort((a, b) => a.getTime() - b.getTime()) };
      });
    });
  });
}
