import { setTimeout as sleep } from 'node:timers/promises';
import type { Fault, Problem } from '../../schemas/core/faults.ts';

export interface Connection {
  /** Such as `http://127.0.0.1:4600`. */
  url: string;
  token: string;
  /** How long to keep trying while Linepack is away, or has no verdict yet. A minute unless given. */
  patienceMs?: number;
}

/** Linepack refused a request, and says why. */
export class Refused extends Error {
  readonly status: number;
  readonly faults: Fault[];

  constructor({ status, detail, errors }: Pick<Problem, 'status' | 'detail' | 'errors'>) {
    super(detail);
    this.name = 'Refused';
    this.status = status;
    this.faults = errors;
  }
}

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 2000;

/** Asks again, with growing pauses, until an answer will do or patience runs out. Gives the last answer. */
export async function persist<T>(
  { patienceMs = 60_000 }: Connection,
  ask: () => Promise<T>,
  willDo: (answer: T) => boolean,
): Promise<T> {
  const giveUpAt = Date.now() + patienceMs;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    const answer = await ask();
    if (willDo(answer) || Date.now() + pause > giveUpAt) return answer;
    await sleep(pause);
  }
}

export interface Call {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

/** Makes a call that is safe to repeat, and repeats it while the network or the server fails. */
export async function call(
  connection: Connection,
  path: string,
  { headers, ...init }: Call = {},
): Promise<Response> {
  const url = `${connection.url.replace(/\/$/, '')}${path}`;
  const authorization = `Bearer ${connection.token}`;
  const attempt = async (): Promise<Response | Error> => {
    try {
      const response = await fetch(url, { ...init, headers: { ...headers, authorization } });
      // Read whole, so that a connection lost midway is a failure like any other.
      const body = await response.arrayBuffer();
      return new Response(body.byteLength > 0 ? body : null, response);
    } catch (error) {
      return error as Error;
    }
  };
  const isFinal = (answer: Response | Error): boolean =>
    answer instanceof Response && answer.status < 500 && answer.status !== 429;
  const response = await persist(connection, attempt, isFinal);
  if (response instanceof Error)
    throw new Error(`Linepack did not answer at ${connection.url}.`, { cause: response });
  if (response.ok) return response;
  const { status, statusText: detail } = response;
  const problem = (await response.json().catch(() => ({}))) as Partial<Problem>;
  throw new Refused({ status, detail, errors: [], ...problem });
}
