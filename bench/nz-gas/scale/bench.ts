import { CASE_VIEWS } from '../../../schemas/core/cases/api.ts';
import { countOf, until, withClient } from '../../core/database.ts';
import { type Figure, figure, note, percentile } from '../../core/figure.ts';
import { drive } from '../../core/load.ts';
import { type Sandbox, withSandbox } from '../../core/sandbox.ts';
import { icpOf, REGISTRY_MARKET } from '../registry/load.ts';
import { sendGnt } from '../switch/gnt.ts';
import { grow, prepare } from './grow.ts';
import { openCases, START } from './open-cases.ts';

const CASES = Number(process.env.BENCH_CASES ?? 1_000_000);
const ICPS_A_CASE = 3;
const OPEN_CASES = Math.min(300, Math.ceil(CASES / 300));
const COLD_PASSES = 3;
const WARM_UP = 10;
const REQUESTS = 21;
const LATEST_CLOSED = '2026-02-20';

/** RETA is a party to two cases in three, and NETA to none, which is the harder for a query planner. */
const VIEWERS = { operator: 'operator', 'large participant': 'RETA', 'participant with no cases': 'NETA' };
const PAGES = {
  'All cases': '/v1/cases',
  ...Object.fromEntries(CASE_VIEWS.map((view) => [`View ${view}`, `/v1/cases?view=${view}`])),
  Overview: '/v1/overview',
};
/** It counts every case that was ever breached, so it has no target. */
const METRICS = 'Metrics';

/** The same requests on one store, at a tenth of its size and then at the whole. */
export function benchScale(): Promise<Figure[]> {
  return withSandbox(REGISTRY_MARKET, ['--clock', START], async (sandbox) => {
    const [tenth, whole] = [Math.ceil(CASES / 10) * ICPS_A_CASE, CASES * ICPS_A_CASE];
    const draw = drawing();
    await withClient(sandbox.databaseUrl, (client) => prepare(client, CASES, LATEST_CLOSED));
    await grow(sandbox.databaseUrl, 1, tenth);
    note(`Scale: opening ${OPEN_CASES} cases`);
    await openCases(
      sandbox,
      Array.from({ length: OPEN_CASES }, () => draw(tenth)),
    );
    // A cold process, or one still waking workflows, would make the smaller store look slow.
    await withClient(sandbox.databaseUrl, (client) =>
      until(async () => (await countOf(client, 'wakeups')) === 0),
    );
    for (let pass = 1; pass <= COLD_PASSES; pass += 1) await measure(sandbox, () => draw(tenth));
    await withClient(sandbox.databaseUrl, (client) =>
      client.query('vacuum analyze cases, deadlines, nz_switches'),
    );
    const small = await measure(sandbox, () => draw(tenth));
    await grow(sandbox.databaseUrl, tenth + 1, whole);
    const large = await measure(sandbox, () => draw(whole));
    return [...large].map(([name, ms]) =>
      figure(
        `${name}, ${CASES} cases, median ms`,
        ms,
        small.get(name) ?? Number.NaN,
        name === METRICS ? undefined : { atMost: 2 },
      ),
    );
  });
}

/** Draws RETA's ICPs from all over a register, and none twice. */
function drawing(): (icps: number) => number {
  const drawn = new Set<number>();
  return (icps) => {
    const owned = icps / 3;
    let place = (drawn.size * 104_729) % owned;
    while (drawn.has(place)) place += 1;
    drawn.add(place);
    return 3 * (place + 1);
  };
}

async function measure(sandbox: Sandbox, draw: () => number): Promise<Map<string, number>> {
  note('Scale: measuring');
  const medians = new Map<string, number>();
  const time = async (name: string, request: () => Promise<unknown>): Promise<void> => {
    const { waits } = await drive(
      Array.from({ length: WARM_UP + REQUESTS }),
      1,
      async () => void (await request()),
    );
    medians.set(name, percentile(waits.slice(WARM_UP), 0.5));
  };

  await time('Verdict', () => sendGnt(sandbox, draw()));
  await time('ICP lookup', () => sandbox.text('RETA', `/v1/nz/icps/${icpOf(draw())}`));
  for (const [page, path] of Object.entries(PAGES)) {
    for (const [viewer, code] of Object.entries(VIEWERS)) {
      const { items } = await sandbox.call<{ items?: unknown[] }>(code, 'GET', path, 200);
      if (items?.length === 0 && code !== 'NETA') throw new Error(`${path} is empty for ${code}.`);
      await time(`${page}, ${viewer}`, () => sandbox.text(code, path));
    }
  }
  await time(METRICS, () => sandbox.text('operator', '/metrics'));
  return medians;
}
