import type { Fault, Problem } from '../../schemas/faults.ts';

/** The API's refusal, or the lack of any answer. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly faults: Fault[],
  ) {
    super(faults[0]?.message);
  }
}

const UNREACHABLE: Fault = {
  code: '',
  field: null,
  message: 'Linepack did not answer.',
  remedy: 'Check your connection, and try again.',
};

let csrfToken = '';

export function setCsrfToken(token: string): void {
  csrfToken = token;
}

/** Calls the API with the session's cookie. A body is sent as JSON, unless it is a file. */
export async function request<T>(
  method: string,
  path: string,
  body?: unknown,
  more: Record<string, string> = {},
): Promise<T> {
  const isFile = body instanceof Blob;
  const type = isFile ? 'application/octet-stream' : 'application/json';
  const headers = { 'x-csrf-token': csrfToken, ...(body !== undefined && { 'content-type': type }), ...more };
  const response = await fetch(path, { method, headers, body: isFile ? body : JSON.stringify(body) }).catch(
    () => {
      throw new ApiError(0, [UNREACHABLE]);
    },
  );
  const isJson = response.headers.get('content-type')?.includes('json');
  const answer: unknown = isJson ? await response.json() : await response.text();
  if (response.ok) return answer as T;
  throw new ApiError(response.status, isJson ? (answer as Problem).errors : [UNREACHABLE]);
}

/** A path with those of the parameters that have a value. */
export function withQuery(
  path: string,
  parameters: Record<string, string | number | null | undefined>,
): string {
  const given = Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

export const faultsOf = (error: Error | null): Fault[] =>
  error instanceof ApiError
    ? error.faults
    : error
      ? [{ ...UNREACHABLE, message: error.message, remedy: '' }]
      : [];

export interface Listing<T> {
  items: T[];
  next?: string | null;
}

/** It does not exist, or is not for this viewer: the API does not always say which. */
export const isWithheld = (error: Error | null): boolean =>
  error instanceof ApiError && [403, 404].includes(error.status);
