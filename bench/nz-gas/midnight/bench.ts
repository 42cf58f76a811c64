import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { countOf, until, withClient } from '../../core/database.ts';
import { type Figure, figure, note, percentile } from '../../core/figure.ts';
import { drive } from '../../core/load.ts';
import { type Sandbox, withSandbox } from '../../core/sandbox.ts';
import { icpOf, loadIcps, REGISTRY_MARKET } from '../registry/load.ts';
import { withBareTemporal } from '../switch/bare-temporal.ts';
import { timeVerdict, verdictsUntil } from './verdicts.ts';

const DEADLINES = Number(process.env.BENCH_DEADLINES ?? 10_000);
const WARM_UP = Math.min(300, DEADLINES);
const QUIET_VERDICTS = 11;
const MOST_VERDICTS = 1800;
const CALLERS = 16;

/** A GNT received on this Monday must be answered by the end of the Wednesday, when the clock starts. */
const MONDAY = '2026-03-02T12:00:00+13:00';
const WEDNESDAY = '2026-03-04T12:00:00+13:00';
const MIDNIGHT = Date.parse('2026-03-05T00:00:00+13:00');

/** How far off to put the instant, so that every timer is set first, given the warm-up's pace. */
const leadMs = (warmUpMs: number): number => Math.round(5000 + (1.5 * warmUpMs * DEADLINES) / WARM_UP);

export function benchMidnight(): Promise<Figure[]> {
  return withSandbox(REGISTRY_MARKET, ['--clock', WEDNESDAY], (sandbox) =>
    withClient(sandbox.databaseUrl, async (client) => {
      // Every third ICP is RETA's.
      const serials = Array.from(
        { length: DEADLINES + WARM_UP + QUIET_VERDICTS + MOST_VERDICTS },
        (_, at) => 3 * (at + 1),
      );
      await loadIcps(client, 3 * serials.length);
      const [due, warmUp] = [serials.splice(0, DEADLINES), serials.splice(0, WARM_UP)];
      const bareMs = await timeBareTimers(sandbox, client);

      // Verdicts are waited for side by side, which one client cannot do.
      const pool = new pg.Pool({ connectionString: sandbox.databaseUrl, max: 1 });
      const time = (serial: number) => timeVerdict(sandbox, pool, serial);
      const quiet = await drive(
        serials.splice(0, QUIET_VERDICTS),
        1,
        async (serial) => void (await time(serial)),
      );
      const lead = leadMs(await relayGnts(client, warmUp, WEDNESDAY));
      await sandbox.call('operator', 'PUT', '/v1/sandbox/clock', 200, { now: new Date(MIDNIGHT - lead) });
      const instant =
        MIDNIGHT - Number((await client.query('select clock_offset_ms from store')).rows[0].clock_offset_ms);
      note(`Midnight: setting ${DEADLINES} deadlines, which fall in ${Math.round(lead / 1000)} s`);
      await relayGnts(client, due, MONDAY);
      const running = `deadlines where status = 'running' and due_at = $1`;
      await waitFor(instant);

      const recorded = until(
        async () =>
          (await countOf(client, `(select from ${running} limit 1) as one`, new Date(MIDNIGHT))) === 0,
      );
      const verdicts = await verdictsUntil(recorded, serials, time);
      await pool.end();
      const end = await recorded;
      const breaches = await countOf(
        client,
        `timeline where type = 'breach' and at = $1`,
        new Date(MIDNIGHT),
      );
      if (breaches !== 3 * DEADLINES)
        throw new Error(`${DEADLINES} missed deadlines left ${breaches} breaches.`);

      return [
        figure(`${DEADLINES} deadlines at one midnight, ms`, end - instant, bareMs, { atMost: 1.5 }),
        figure(
          'Verdicts given meanwhile, of GNTs sent',
          verdicts.filter(({ at }) => at <= end).length,
          verdicts.length,
          { atLeast: 0.9 },
        ),
        figure(
          'Their verdict ms, median',
          percentile(
            verdicts.map(({ ms }) => ms),
            0.5,
          ),
          percentile(quiet.waits, 0.5),
        ),
        figure(
          'Slowest of their verdicts, ms',
          Math.max(...verdicts.map(({ ms }) => ms)),
          percentile(quiet.waits, 0.5),
        ),
      ];
    }),
  );
}

function timeBareTimers(sandbox: Sandbox, client: pg.Client): Promise<number> {
  return withBareTemporal(sandbox, async (send) => {
    const keys = (name: string, length: number): string[] =>
      Array.from({ length }, (_, at) => `${name}-${at}`);
    const warmUp = await drive(keys('warm', WARM_UP), CALLERS, send);
    const lead = leadMs(warmUp.seconds * 1000);
    const instant = Date.now() + lead;
    note(`Midnight: setting ${DEADLINES} bare timers, which ring in ${Math.round(lead / 1000)} s`);
    await drive(keys('due', DEADLINES), CALLERS, (key) => send(key, instant));
    await waitFor(instant);
    return (
      (await until(async () => (await countOf(client, `bare where key like 'rang %'`)) === DEADLINES)) -
      instant
    );
  });
}

/** Puts copies of the first GNT in the inbox, and gives the milliseconds that the relay takes over them. */
async function relayGnts(client: pg.Client, serials: number[], receivedAt: string): Promise<number> {
  const start = Date.now();
  await client.query(
    `insert into messages (kind, type, subject, sender, received_at, raw, body)
     select kind, type, icp, sender, $2, replace(raw, subject, icp), body || jsonb_build_object('icp', icp)
     from (select * from messages where type = 'GNT' order by id limit 1) as first, unnest($1::text[]) as icp`,
    [serials.map(icpOf), receivedAt],
  );
  return (
    (await until(async () => (await countOf(client, 'messages where handed_over_at is null')) === 0)) - start
  );
}

async function waitFor(instant: number): Promise<void> {
  if (Date.now() >= instant)
    throw new Error('The instant came before every timer was set. Try on a quieter machine.');
  await sleep(instant - Date.now());
}
