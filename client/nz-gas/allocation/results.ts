import { contextOf } from '../../../db/core/runs/inputs.ts';
import { loadRunInputs } from '../../../db/nz-gas/allocation/inputs.ts';
import { publishedRuns } from '../../../db/nz-gas/allocation/jobs.ts';
import { gateDays, gateTotals, groupTotals } from '../../../db/nz-gas/allocation/results.ts';
import { distinct, sortedGroups } from '../../../rules/core/lists.ts';
import { percentOf, sum } from '../../../rules/core/quantities.ts';
import { unknownValueFaults } from '../../../rules/core/reference/filters.ts';
import { monthOf } from '../../../rules/core/time/dates.ts';
import { addMonths, daysOf } from '../../../rules/core/time/months.ts';
import { allocateGate } from '../../../rules/nz-gas/allocation/calculation/gate.ts';
import { prepareRun } from '../../../rules/nz-gas/allocation/calculation/month.ts';
import { compareRuns } from '../../../rules/nz-gas/allocation/compare.ts';
import { explain } from '../../../rules/nz-gas/allocation/explain.ts';
import { latestRuns, MONTHS_REMEMBERED } from '../../../rules/nz-gas/allocation/history.ts';
import { gateOn } from '../../../rules/nz-gas/allocation/setting.ts';
import { outsideMonth } from '../../../rules/nz-gas/allocation/submissions/collect.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Comparison, ExplainQuery, GateDays, GateView } from '../../../schemas/nz-gas/allocation/api.ts';
import { toGj } from '../../../schemas/nz-gas/allocation/energy.ts';
import type { Explanation } from '../../../schemas/nz-gas/allocation/explanation.ts';
import { invalid, orRefuse, Refusal, refuseFaults } from '../../core/refusal.ts';
import { inNz, type Session } from '../session.ts';
import { onlyRetailer, publishedRun } from './access.ts';
import { getRun } from './runs.ts';

// A retailer sees its own allocations, and the totals of the gates where it has any.

export async function listRunGates(session: Session, id: number): Promise<GateView[]> {
  return gateViews(session, [await publishedRun(session, id)]);
}

/** Each gate's months, oldest first, from their latest runs. */
export async function listUfg(session: Session, gasGate: string | undefined): Promise<GateView[]> {
  refuseFaults(
    unknownValueFaults(
      'gasGate',
      gasGate,
      session.store.refData.gasGates.map(({ code }) => code),
    ),
  );
  const published = await publishedRuns(
    session.engine.db,
    addMonths(monthOf(inNz(session).today), -MONTHS_REMEMBERED),
  );
  return gateViews(session, latestRuns(published, distinct(published.map(({ period }) => period))), gasGate);
}

export async function getGateDays(session: Session, id: number, gasGate: string): Promise<GateDays> {
  const only = onlyRetailer(session);
  const { period } = await publishedRun(session, id);
  const gate = await gateDays(session.engine.db, id, gasGate);
  const shares = gate?.shares.filter(({ retailer }) => retailer === (only ?? retailer)) ?? [];
  if (!gate || (only && shares.length === 0))
    throw Refusal.because('notFound', `run ${id} has no allocation at ${gasGate}`);
  const retailers = sortedGroups(shares, ({ retailer }) => [retailer]);
  const items = daysOf(period).map((day, index) => ({
    day,
    injection: toGj(gate.injected[index] ?? 0n),
    allocated: Object.fromEntries(
      retailers.map((own) => [own[0].retailer, toGj(sum(own.map(({ allocated }) => allocated[index])))]),
    ),
  }));
  return { gasGate, items };
}

export async function explainAllocation(
  session: Session,
  id: number,
  { day, ...query }: ExplainQuery,
): Promise<Explanation> {
  const only = onlyRetailer(session);
  const retailer = query.retailer ?? only;
  if (!retailer) throw invalid(GENERAL_FAULTS.missing, 'retailer');
  if (only && retailer !== only)
    throw Refusal.because('forbidden', 'a retailer sees only its own allocations');
  const run = await publishedRun(session, id);
  refuseFaults(outsideMonth(day, run.period));

  const { db, markets } = session.engine;
  const { refData } = await contextOf(db, markets, run);
  const { setting, gates } = orRefuse(prepareRun(await loadRunInputs(db, run, refData)));
  const index = setting.days.indexOf(day);
  const gasGate = gateOn(setting, query.gasGate, index)?.allocatedAt ?? query.gasGate;
  const inputs = gates.find(
    ({ gate, claims }) => gate.code === gasGate && claims.some((claim) => claim.retailer === retailer),
  );
  if (!inputs)
    throw Refusal.because('notFound', `run ${id} has no allocation for ${retailer} at ${query.gasGate}`);
  const published = (await getGateDays(session, id, gasGate)).items[index]?.allocated[retailer] ?? toGj(0n);
  return { run: String(id), day, ...explain(allocateGate(inputs), index, retailer), published };
}

export async function compareAllocations(
  session: Session,
  beforeId: number,
  afterId: number,
): Promise<Comparison> {
  const only = onlyRetailer(session);
  const { db } = session.engine;
  const [before, after] = [await publishedRun(session, beforeId), await publishedRun(session, afterId)];
  const changes = compareRuns(await groupTotals(db, [before], only), await groupTotals(db, [after], only));
  return { before: await getRun(session, beforeId), after: await getRun(session, afterId), ...changes };
}

async function gateViews(session: Session, runs: { id: number }[], code?: string): Promise<GateView[]> {
  const { db } = session.engine;
  const only = onlyRetailer(session);
  const own = only && new Set((await groupTotals(db, runs, only)).map(({ gasGate }) => gasGate));
  return (await gateTotals(db, runs, code))
    .filter(({ gasGate }) => !own || own.has(gasGate))
    .map(({ period, gasGate, network, injection, consumed, aufg, mufg, g1mMufg }) => ({
      period,
      gasGate,
      network,
      injection: toGj(injection),
      consumption: toGj(consumed),
      ufg: toGj(injection - consumed),
      ufgPercent: percentOf(injection - consumed, injection),
      aufg,
      monthlyFactor: g1mMufg ?? mufg,
      g1m: g1mMufg !== null,
    }));
}
