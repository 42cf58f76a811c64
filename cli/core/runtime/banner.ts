import { join } from 'node:path';
import { timeZoneOf } from '../../../rules/core/time/calendar.ts';
import { localTime } from '../../../rules/core/time/dates.ts';
import type { Running } from '../data-dir.ts';
import { table } from '../table.ts';

interface Started extends Running {
  sftp: { url: string; fingerprint: string } | undefined;
  dataDir: string;
  logFile: string;
  /** Only a sandbox has them. */
  tokens: Record<string, string> | undefined;
  now: Date;
}

/** Says where things are, and what to try first. */
export function banner({ url, sftp, temporalUiUrl, dataDir, logFile, tokens, now }: Started): string {
  const { date, time } = localTime(now, timeZoneOf('nz'));
  const places = [
    ['Console and API', url],
    ['API reference', `${url}/docs`],
    ['SFTP', sftp?.url],
    ['SFTP host key', sftp?.fingerprint],
    ['Temporal UI', temporalUiUrl],
    ['Market time', `${date} ${time} in New Zealand`],
    ['Tokens', tokens && join(dataDir, 'tokens.json')],
    ['Log', logFile],
  ].flatMap(([name, place]) => (place ? [['', name ?? '', place]] : []));
  const first = tokens
    ? `Try:\n  curl -H 'Authorization: Bearer ${tokens.operator}' '${url}/v1/cases?view=stuck'`
    : `A live store has no default credentials. Make the first console logon and API token with:\n  linepack supervisor operator YOUR_LOGON --data-dir ${dataDir}\n  linepack token create operator --data-dir ${dataDir}`;
  return `\nLinepack is ready (${tokens ? 'sandbox' : 'live'}).\n\n${table(places)}\n\n${first}\n\nCtrl-C stops it.`;
}
