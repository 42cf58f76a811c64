import { setTimeout as sleep } from 'node:timers/promises';
import { audit, type Check } from './audit.ts';
import type { Cluster } from './cluster.ts';
import { Faults } from './faults/faults.ts';
import type { FaultSettings } from './faults/schedule.ts';
import { type Answer, Gateway } from './gateway.ts';
import type { Expected } from './model/ledger.ts';
import { MARKET } from './model/market.ts';
import { planMarket } from './model/plan.ts';
import { persist } from './patience.ts';
import { play } from './play.ts';
import { readRecord } from './record.ts';
import { checkServerErrors, type Span } from './server-errors.ts';
import { sandboxSites } from './sites.ts';

export interface Settings extends FaultSettings {
  messages: number;
}

export interface Result {
  counts: Gateway['counts'] & { serverErrors: number; rowsInFlightAtFirstKill: number };
  kills: Faults['killer']['kills'];
  freezes: Faults['freezer']['freezes'];
  cancellations: Faults['canceller']['cancellations'];
  changes: Faults['changer']['changes'];
  /** When PostgreSQL was down. */
  outages: Span[];
  checks: Check[];
  expected: Expected;
  answers: Answer[];
}

/** The last timers and notifications follow the last message, so a difference must outlast this. */
const SETTLING_MS = 120_000;

export async function soak(
  cluster: Cluster,
  settings: Settings,
  signal: AbortSignal,
  announce: (text: string) => void,
): Promise<Result> {
  const gateway = new Gateway(cluster, signal);
  const faults = new Faults(cluster, gateway, settings, signal, announce);
  const sites = sandboxSites(gateway, Math.min(500, Math.ceil(settings.messages / 10)));
  const { messages, seed } = settings;
  const { expected, ...plan } = await planMarket(messages, seed, sites, faults.schedule.declarations);
  const rowsInFlightAtFirstKill = await play(plan, { cluster, gateway, faults, signal, announce });

  announce('Checking the record against the model');
  const { answers, counts, serverErrors } = gateway;
  async function look(): Promise<Check[]> {
    // Listing a mailbox is what posts its waiting mail.
    for (const { code } of MARKET.participants) await gateway.call(code, 'GET', '/v1/mailbox?limit=1');
    return audit(expected, answers, await persist('the record', signal, () => readRecord(cluster.pool)));
  }
  const giveUpAt = performance.now() + SETTLING_MS;
  let checks = await look();
  while (!passes(checks) && performance.now() < giveUpAt) checks = await sleep(500).then(look);

  const { kills, outages } = faults.killer;
  return {
    counts: { ...counts, serverErrors: serverErrors.length, rowsInFlightAtFirstKill },
    kills,
    freezes: faults.freezer.freezes,
    cancellations: faults.canceller.cancellations,
    changes: faults.changer.changes,
    outages,
    checks: [...checks, checkServerErrors(counts.responses, serverErrors, outages)],
    expected,
    answers,
  };
}

export function passes(checks: Check[]): boolean {
  return checks.every(({ faults }) => faults.length === 0);
}
