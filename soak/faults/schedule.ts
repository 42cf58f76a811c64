import { DECLARATIONS, type Declaration } from '../model/calendar.ts';
import { Chance } from '../model/chance.ts';

export type FaultKind = 'kill' | 'freeze' | 'cancel' | 'change';

export interface FaultSettings {
  /** Of all kinds together. */
  faults: number;
  /** How many of them are kills. */
  kills: number;
  seed: number;
}

export interface Schedule {
  /** In order, each with how far through the messages it falls, from 0 to 1. */
  marks: { kind: FaultKind; at: number }[];
  /** The changes that move deadlines. They fall on their market days. */
  declarations: Declaration[];
}

/** The faults that are not kills come in equal shares. */
const OTHERS: FaultKind[] = ['change', 'freeze', 'cancel'];

export function scheduleOf({ faults, kills, seed }: FaultSettings): Schedule {
  const chance = new Chance(`kills ${seed}`);
  const share = (kind: FaultKind): number =>
    Math.ceil((faults - kills - OTHERS.indexOf(kind)) / OTHERS.length);
  const spread = (kind: FaultKind, count: number, first: number): Schedule['marks'] =>
    Array.from({ length: count }, (_, index) => ({
      kind,
      at: index + first === 0 ? 0 : (index + first - chance.below(100) / 100) / (count + first),
    }));
  const declarations = DECLARATIONS.slice(0, Math.ceil(share('change') / 2));
  const marks = [
    // The first kill is spent on the opening file.
    ...spread('kill', kills, 0),
    ...spread('freeze', share('freeze'), 1),
    ...spread('cancel', share('cancel'), 1),
    ...spread('change', share('change') - declarations.length, 1),
  ];
  return { marks: marks.sort((a, b) => a.at - b.at), declarations };
}
