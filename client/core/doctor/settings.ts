import { runningDeadlines } from '../../../db/core/cases/deadlines.ts';
import { serverFacts } from '../../../db/core/health.ts';
import { selectTokens } from '../../../db/core/store/tokens.ts';
import { endOf } from '../../../rules/core/cases/terms.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { readReferenceData } from '../../../rules/core/reference/check.ts';
import { describeYear } from '../../../rules/core/time/calendar.ts';
import { instantOf, yearOf } from '../../../rules/core/time/dates.ts';
import { listsOf } from '../../../schemas/core/market.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { TIME_ZONES } from '../../../schemas/core/time.ts';
import type { Session } from '../session.ts';
import { check, type Finding } from './finding.ts';

const MOST_SKEW_MS = 2000;
/** Every calendar has more public holidays than this on weekdays. */
const FEWEST_HOLIDAYS = 5;

export async function checkConfiguration({ engine, store }: Session): Promise<Finding[]> {
  const reread = readReferenceData(listsOf(engine.markets), JSON.parse(JSON.stringify(store.refData)));
  const [first] = reread.ok ? [] : reread.faults;
  const tokens = await selectTokens(engine.db);
  const { length: participants } = store.refData.participants;
  return [
    check('configuration', !first, {
      ok: 'The reference data is consistent',
      fault: `The reference data is inconsistent at ${first?.field}: ${first?.message}`,
      remedy: first?.remedy ?? '',
    }),
    check('configuration', participants > 0, {
      ok: `The market has ${participants} participants`,
      warning: 'The market has no participants',
      remedy: 'Load its reference data with `linepack migrate --market FILE`.',
    }),
    check(
      'configuration',
      tokens.some(({ holder, revokedAt }) => holder === OPERATOR && !revokedAt),
      {
        ok: 'The operator has a token',
        warning: 'The operator has no token',
        remedy: 'Run `linepack token create operator`.',
      },
    ),
  ];
}

export async function checkPostgres({ engine }: Session): Promise<Finding[]> {
  const { version, durable, encrypted, local, now } = await serverFacts(engine.db);
  const skew = Math.round(Math.abs(now - Date.now()));
  return [
    check('servers', durable, {
      ok: `PostgreSQL ${version} answers, and writes each commit to disk`,
      warning: 'PostgreSQL can lose commits in a crash',
      remedy: 'Set fsync and synchronous_commit to on.',
    }),
    check('servers', encrypted || local, {
      ok: `The connection to PostgreSQL is ${encrypted ? 'encrypted' : 'local'}`,
      warning: 'The connection to PostgreSQL crosses a network in the clear',
      remedy: 'Add sslmode=verify-full to DATABASE_URL.',
    }),
    check('servers', skew < MOST_SKEW_MS, {
      ok: 'This machine’s clock agrees with PostgreSQL’s',
      fault: `This machine’s clock is ${skew} ms from PostgreSQL’s, and receipt times decide deadlines`,
      remedy: 'Keep every machine on NTP.',
    }),
  ];
}

export async function checkCalendars({
  engine,
  store: { refData, markets },
  today,
}: Session): Promise<Finding[]> {
  const years = [yearOf(today), yearOf(today) + 1];
  const thin = distinct(markets.map(({ calendar }) => calendar)).filter(
    (id) =>
      Number.isNaN(instantOf(today, '00:00', TIME_ZONES[id]).getTime()) ||
      years.some(
        (year) =>
          describeYear(id, refData, year).days.filter((day) => !day.businessDay).length < FEWEST_HOLIDAYS,
      ),
  );
  const running = await runningDeadlines(engine.db);
  const astray = running.filter(
    ({ deadline: { term, dueDate } }) => term && endOf(term, refData).dueDate !== dueDate,
  );
  return [
    check('calendars', thin.length === 0, {
      ok: `Every calendar has its time zone, and its holidays for ${years.join(' and ')}`,
      fault: `The time zone or the holidays of ${thin.join(', ')} are missing`,
      remedy: 'Use a Node with full ICU data, and check the days declared in GET /v1/calendars/{calendar}.',
    }),
    check('calendars', astray.length === 0, {
      ok: `All ${running.length} running deadlines agree with the calendars`,
      fault: `${astray.length} running deadlines, such as one of ${astray[0]?.deadline.caseId}, disagree with the calendars`,
      remedy: 'A new release may have changed a holiday. Run `linepack doctor --repair` to count them again.',
    }),
  ];
}
