import { type Command, Option } from 'commander';
import type { Problem } from '../schemas/faults.ts';
import { OPERATOR } from '../schemas/participants.ts';
import { readDataFile } from './data-dir.ts';
import { DEFAULT_PORT, dataDirOption } from './options.ts';

export interface ApiOptions {
  dataDir: string;
  url?: string;
  token?: string;
  as: string;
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

export async function callApi<T>(options: ApiOptions, path: string): Promise<T> {
  const url =
    options.url ??
    (await readDataFile(options.dataDir, 'running.json'))?.url ??
    `http://127.0.0.1:${DEFAULT_PORT}`;
  const token = options.token ?? (await readDataFile(options.dataDir, 'tokens.json'))?.[options.as];
  if (!token)
    throw new Error(`No token for ${options.as} in ${options.dataDir}. Give --data-dir, or --token.`);

  const response = await fetch(new URL(path, url), { headers: { authorization: `Bearer ${token}` } }).catch(
    () => {
      throw new Error(`No Linepack answers at ${url}. Start it, or give its --url or --data-dir.`);
    },
  );
  if (response.ok) return (await response.json()) as T;
  const problem = (await response.json().catch(() => undefined)) as Problem | undefined;
  throw Object.assign(new Error(`${url} answered ${response.status}.`), { faults: problem?.errors });
}
