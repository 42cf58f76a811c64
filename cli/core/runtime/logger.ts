import pino, { type Logger } from 'pino';
import { withoutParameters } from '../../../db/core/connection.ts';

/** One JSON object a line, to a file or else to standard output. */
export function createLogger(file?: string): Logger {
  const options = {
    level: process.env.LOG_LEVEL ?? 'info',
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level: string) => ({ level }) },
    serializers: { err: describeError, error: describeError },
  };
  return pino(options, pino.destination({ dest: file ?? 1, mkdir: true }));
}

/** Leaves out an error's other properties, in which PostgreSQL may quote a row. */
function describeError(error: unknown): unknown {
  const shown = withoutParameters(error);
  if (!(shown instanceof Error)) return shown;
  const { type, message, stack, code } = pino.stdSerializers.err(shown);
  return { type, message, code, stack };
}
