import type { Check } from './audit.ts';

/** In milliseconds, by `performance.now()`. */
export interface Span {
  from: number;
  to: number;
}

/** An answer of 500 or over. Its span is from the request to the answer. */
export interface ServerError extends Span {
  description: string;
}

/** Of so many answers, each 5xx is a fault unless PostgreSQL was down for some of the time that its request took. */
export function checkServerErrors(answers: number, errors: ServerError[], outages: Span[]): Check {
  const isExcused = ({ from, to }: Span): boolean =>
    outages.some((down) => from <= down.to && down.from <= to);
  const faults = errors
    .filter((error) => !isExcused(error))
    .map(({ to, description }) => `At ${Math.round(to / 1000)} s, with PostgreSQL up: ${description}`);
  return { name: 'statuses', checked: answers, faults };
}
