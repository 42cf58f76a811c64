import { type Fault, inFile } from '../../schemas/core/faults.ts';

/** Input that cannot be used, and everything that is wrong with it. */
export class Faults extends Error {
  constructor(readonly faults: Fault[]) {
    super(faults[0]?.message);
  }
}

/** What a person at a terminal is told of an error: each fault with its place and remedy, and no stack. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { faults } = error as { faults?: Fault[] };
  if (faults?.length) return faults.map(describeFault).join('\n');
  // A failed query's own message is its SQL.
  if ('query' in error && error.cause) return `PostgreSQL: ${explain(error.cause)}`;
  if (error instanceof AggregateError) return error.errors.map(explain).join('; ');
  return process.env.LOG_LEVEL === 'debug' ? String(error.stack) : error.message;
}

/** Names the file that any faults thrown by some work were found in. */
export function foundIn(path: string): (error: Error & { faults?: Fault[] }) => never {
  return (error) => {
    throw error.faults ? new Faults(inFile(path, error.faults)) : error;
  };
}

export function describeFault({ code, file, line, field, message, remedy }: Fault): string {
  const place = [file, line && `line ${line}`, field].filter(Boolean).join(', ');
  return `${place ? `${place}: ` : ''}${message} ${remedy} (${code})`;
}
