import { type Command, Option } from 'commander';
import type { Problem } from '../../schemas/core/faults.ts';
import { OPERATOR } from '../../schemas/core/participants.ts';
import { readDataFile } from './data-dir.ts';
import { DEFAULT_PORT, dataDirOption } from './options.ts';

export interface ApiOptions {
  dataDir: string;
  url?: string;
  token?: string;
  as: string;
  json?: boolean;
}

/** Gives a command the options that say which API to call, and as whom. */
export function withApiOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--url <url>', 'the API, if not the one running in the data folder').env('LINEPACK_URL'),
    )
    .addOption(new Option('--token <token>', 'a bearer token').env('LINEPACK_TOKEN'))
    .option('--as <code>', 'in a sandbox, whose token to take from tokens.json', OPERATOR)
    .addOption(dataDirOption());
}

export function queryOf(filters: Record<string, string | undefined>): URLSearchParams {
  return new URLSearchParams(
    Object.entries(filters).filter((entry): entry is [string, string] => Boolean(entry[1])),
  );
}

/** Gets JSON or, given a body, posts it. */
export async function callApi<T>(options: ApiOptions, path: string, body?: object): Promise<T> {
  return (await (await fetchApi(options, path, body)).json()) as T;
}

/** Prints what the API gave, in words or as JSON. */
export function print<T>({ json }: ApiOptions, found: T, describe: (found: T) => string): void {
  console.log(json ? JSON.stringify(found, null, 2) : describe(found));
}

export async function readAllPages<T>(options: ApiOptions, first: string): Promise<T[]> {
  const items: T[] = [];
  for (let path: string | null = first; path; ) {
    const page: { items: T[]; next: string | null } = await callApi(options, path);
    items.push(...page.items);
    path = page.next;
  }
  return items;
}

export async function fetchApi(options: ApiOptions, path: string, body?: object): Promise<Response> {
  const url =
    options.url ??
    (await readDataFile(options.dataDir, 'running.json'))?.url ??
    `http://127.0.0.1:${DEFAULT_PORT}`;
  const token = options.token ?? (await readDataFile(options.dataDir, 'tokens.json'))?.[options.as];
  if (!token)
    throw new Error(`No token for ${options.as} in ${options.dataDir}. Give --data-dir, or --token.`);

  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const response = await fetch(new URL(path, url), {
    headers,
    ...(body && { method: 'POST', body: JSON.stringify(body) }),
  }).catch(() => {
    throw new Error(`No Linepack answers at ${url}. Start it, or give its --url or --data-dir.`);
  });
  if (response.ok) return response;
  const problem = (await response.json().catch(() => undefined)) as Problem | undefined;
  throw Object.assign(new Error(`${url} answered ${response.status}.`), { faults: problem?.errors });
}
