import type { ChangeReason } from '../../../schemas/au-gas/registry/codes.ts';
import type { Entry, Site, StandingData } from '../../../schemas/au-gas/registry/site.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { distinct } from '../../core/lists.ts';
import { laterOf } from '../../core/time/dates.ts';

export interface Change {
  effectiveOn: IsoDate;
  reason: ChangeReason;
  changedBy: string;
  items: Partial<StandingData>;
}

/** The items that a message gives a value. A change leaves the others as they are. */
export function given<T extends object>(items: T): Partial<T> {
  return Object.fromEntries(Object.entries(items).filter(([, value]) => value !== undefined)) as Partial<T>;
}

/** The entry that holds on a gas day, as the register stood at an instant or as it stands now. */
export function entryOn(history: Entry[], day: IsoDate, asAt?: Date): Entry | undefined {
  const known = history.filter(
    ({ effectiveOn, recordedAt }) => effectiveOn <= day && !(asAt && recordedAt > asAt),
  );
  return known.reduce<Entry | undefined>(
    (best, each) => (best && best.effectiveOn > each.effectiveOn ? best : each),
    undefined,
  );
}

/** A site's standing data on a day. Before its connection, that is as it was connected. */
export function standingOn({ mirn, history, commissionedOn }: Site, day: IsoDate): Entry {
  const entry = entryOn(history, laterOf(day, commissionedOn));
  if (!entry) throw new Error(`The register has no entry for ${mirn}.`);
  return entry;
}

/** The entries that hold, one for each day on which something changes, earliest first. */
export function timelineOf(history: Entry[], asAt?: Date): Entry[] {
  const days = distinct(history.map(({ effectiveOn }) => effectiveOn)).sort();
  return distinct(days.flatMap((day) => entryOn(history, day, asAt) ?? []));
}

/** The changes that were made, in the order recorded. */
export function transactionsOf({ history }: Site): Entry[] {
  return history.filter(({ changed }) => changed.length > 0);
}

/** Records a change. If it is backdated, each of its items is carried forward up to the next change of that item. */
export function withChange(site: Site, { items, ...change }: Change, recordedAt: Date): Site {
  const history = [...site.history];
  const add = (entry: Omit<Entry, 'number' | 'recordedAt'>): void => {
    history.push({ ...entry, number: history.length + 1, recordedAt });
  };
  add({ ...standingOn(site, change.effectiveOn), ...items, ...change, changed: Object.keys(items) });

  let carried = Object.entries(items);
  for (const later of timelineOf(site.history).filter(
    ({ effectiveOn }) => effectiveOn > change.effectiveOn,
  )) {
    const changedThen = site.history
      .filter(({ effectiveOn }) => effectiveOn === later.effectiveOn)
      .flatMap(({ changed }) => changed);
    carried = carried.filter(([item]) => !changedThen.includes(item));
    if (carried.length > 0) add({ ...later, ...Object.fromEntries(carried), changed: [] });
  }
  return { ...site, history };
}
