import type { Fault } from '../schemas/faults.ts';

/** What a person at a terminal is told of an error: each fault with its place and remedy, and no stack. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { faults, source } = error as { faults?: Fault[]; source?: string };
  if (faults) return faults.map((each) => describeFault(each, source)).join('\n');
  // A failed query's own message is its SQL.
  if ('query' in error && error.cause) return `PostgreSQL: ${explain(error.cause)}`;
  if (error instanceof AggregateError) return error.errors.map(explain).join('; ');
  return process.env.LOG_LEVEL === 'debug' ? String(error.stack) : error.message;
}

/** Names the file that any faults thrown by some work were found in. */
export function foundIn(source: string): (error: Error) => never {
  return (error) => {
    throw Object.assign(error, { source });
  };
}

function describeFault({ code, line, field, message, remedy }: Fault, source: string | undefined): string {
  const place = [source, line && `line ${line}`, field].filter(Boolean).join(', ');
  return `${place ? `${place}: ` : ''}${message} ${remedy} (${code})`;
}
