import type { Fault, Problem } from '../../../schemas/core/faults.ts';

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
  const response = await answerTo(path, { method, headers, body: isFile ? body : JSON.stringify(body) });
  return (isJson(response) ? response.json() : response.text()) as Promise<T>;
}

/** Not `randomUUID`, which a page served over plain HTTP does not have. */
export const newIdempotencyKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** Reads a download, under the name that the API gives it. */
export async function fetchFile(path: string): Promise<File> {
  const response = await answerTo(path);
  const [, name = 'download'] =
    /filename="(.+?)"/.exec(response.headers.get('content-disposition') ?? '') ?? [];
  return new File([await response.blob()], name);
}

const isJson = ({ headers }: Response): boolean => Boolean(headers.get('content-type')?.includes('json'));

async function answerTo(path: string, options?: RequestInit): Promise<Response> {
  const response = await fetch(path, options).catch(() => {
    throw new ApiError(0, [UNREACHABLE]);
  });
  if (response.ok) return response;
  throw new ApiError(
    response.status,
    isJson(response) ? ((await response.json()) as Problem).errors : [UNREACHABLE],
  );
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
