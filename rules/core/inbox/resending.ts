import { differenceInMinutes } from 'date-fns/differenceInMinutes';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import { type Original, RETRY_MINUTES, type Resent } from '../../../schemas/core/resending.ts';
import { STALL_FAULTS } from '../../../schemas/core/stall-faults.ts';
import { CalendarId } from '../../../schemas/core/time.ts';
import { calendarOf, type Declarations } from '../time/calendar.ts';

/** A new day in any market counts, since a date that was in the future may now be allowed. */
export function isStale(firstSentAt: Date, now: Date, refData: Declarations): boolean {
  const calendars = CalendarId.options.map((id) => calendarOf(id, refData));
  return (
    differenceInMinutes(now, firstSentAt) >= RETRY_MINUTES ||
    calendars.some((calendar) => calendar.dateAt(firstSentAt) !== calendar.dateAt(now))
  );
}

export function sameFaults(some: Fault[], others: Fault[]): boolean {
  const spell = (faults: Fault[]): string => faults.map(({ code, field }) => `${code} ${field}`).join();
  return spell(some) === spell(others);
}

/**
 * Pairs a file's messages with their originals, given the messages of each earlier sending, oldest first.
 * An original is the last of its line that was not refused, or else the last.
 */
export function originalsOf(messages: Arrival[], sendings: Original[][]): (Original | undefined)[] {
  const ids = new Set(sendings.flat().map(({ id }) => id));
  const byPlace = new Map<string, Original>();
  for (const sending of sendings) {
    const placeOf = places();
    for (const each of sending) {
      const place = placeOf(each.line, each.type);
      if (each.repeatOf !== null && ids.has(each.repeatOf)) continue;
      if (each.faults.length === 0 || byPlace.get(place)?.faults.length !== 0) byPlace.set(place, each);
    }
  }
  const placeOf = places();
  return messages.map(({ lines, type }) => byPlace.get(placeOf(lines?.[''] ?? null, type)));
}

/** Gives a function that names each place in one file. XML may have many messages on one line. */
function places(): (line: number | null, type: string) => string {
  const counts = new Map<string, number>();
  return (line, type) => {
    const start = `${line} ${type}`;
    counts.set(start, (counts.get(start) ?? 0) + 1);
    return `${start} ${counts.get(start)}`;
  };
}

/** Whether the cause of a refusal may have been mended. */
export function mayBeMended({ later, amended, stale, message, original }: Resent): boolean {
  // An update that names no site finds its request's subject once the request has come.
  const rerouted = original.subject !== null && original.subject !== message.subject;
  // The fault was Linepack's own, and nothing in the record shows when it is mended.
  const givenUp = original.faults.some(({ code }) => code === STALL_FAULTS.undecidable.code);
  return later.length > 0 || amended || stale || rerouted || givenUp;
}

// The rest are for a process to declare as its `isNewInput`.

/** For figures that replace earlier ones: the sender has since sent others, and now returns to these. */
export function revisedSince({ later, sender, original }: Resent): boolean {
  return later.some((each) => each.sender === sender && each.type === original.type);
}

/** For a file that is passed on whole: its sender has since sent another of its series, which its name gives. */
export function replacedSince(
  { later, sender, fileName }: Resent,
  seriesOf: (name: string) => string,
): boolean {
  const series = seriesOf(fileName);
  return later.some((each) => each.sender === sender && seriesOf(each.fileName ?? '') === series);
}

/** For a question, which changes nothing: its answer may now be different. */
export function answerMayDiffer({ marketMoved, amended, stale }: Resent): boolean {
  return marketMoved || amended || stale;
}
