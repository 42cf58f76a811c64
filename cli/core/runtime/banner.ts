import { join } from 'node:path';
import { localTime } from '../../../rules/core/time/dates.ts';
import type { MarketDefinition } from '../../../schemas/core/market.ts';
import { type CalendarId, TIME_ZONES } from '../../../schemas/core/time.ts';
import type { Running } from '../data-dir.ts';
import { table } from '../table.ts';

interface Started extends Running {
  sftp: { url: string; fingerprint: string } | undefined;
  dataDir: string;
  logFile: string;
  /** Only a sandbox has them. */
  tokens: Record<string, string> | undefined;
  now: Date;
  markets: MarketDefinition[];
}

const PLACES: Record<CalendarId, string> = {
  nz: 'New Zealand',
  wa: 'Western Australia',
  sa: 'South Australia',
  vic: 'Victoria',
};

/** Says where things are, and what to try first. */
export function banner({
  url,
  sftp,
  temporalUiUrl,
  dataDir,
  logFile,
  tokens,
  now,
  markets,
}: Started): string {
  const [marketTime] = markets.map(({ calendar }) => {
    const { date, time } = localTime(now, TIME_ZONES[calendar]);
    return `${date} ${time} in ${PLACES[calendar]}`;
  });
  const places = [
    ['Console and API', url],
    ['API reference', `${url}/docs`],
    ['SFTP', sftp?.url],
    ['SFTP host key', sftp?.fingerprint],
    ['Temporal UI', temporalUiUrl],
    ['Markets', markets.map(({ id }) => id).join(', ')],
    ['Market time', marketTime],
    ['Tokens', tokens && join(dataDir, 'tokens.json')],
    ['Log', logFile],
  ].flatMap(([name, place]) => (place ? [['', name ?? '', place]] : []));
  const first = tokens
    ? `Try:\n  curl -H 'Authorization: Bearer ${tokens.operator}' '${url}/v1/cases?view=stuck'`
    : `A live store has no default credentials. Make the first console logon and API token with:\n  linepack supervisor operator YOUR_LOGON --data-dir ${dataDir}\n  linepack token create operator --data-dir ${dataDir}`;
  return `\nLinepack is ready (${tokens ? 'sandbox' : 'live'}).\n\n${table(places)}\n\n${first}\n\nCtrl-C stops it.`;
}
