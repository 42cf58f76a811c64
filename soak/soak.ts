import { setTimeout as sleep } from 'node:timers/promises';
import { audit, type Check } from './audit.ts';
import type { Cluster } from './cluster.ts';
import { type Answer, Gateway } from './gateway.ts';
import { Killer } from './killer.ts';
import type { Expected } from './model/ledger.ts';
import { MARKET } from './model/market.ts';
import { planMarket } from './model/plan.ts';
import { persist } from './patience.ts';
import { play } from './play.ts';
import { readRecord } from './record.ts';
import { sandboxSites } from './sites.ts';

export interface Settings {
  messages: number;
  kills: number;
  seed: number;
}

export interface Result {
  counts: Gateway['counts'] & { rowsInFlightAtFirstKill: number };
  kills: Killer['kills'];
  checks: Check[];
  expected: Expected;
  answers: Answer[];
}

/** The last timers and notifications follow the last message, so a fault must outlast this many looks. */
const LOOKS = 60;

export async function soak(
  cluster: Cluster,
  settings: Settings,
  signal: AbortSignal,
  announce: (text: string) => void,
): Promise<Result> {
  const gateway = new Gateway(cluster, signal);
  const killer = new Killer(cluster.members, settings, signal, announce);
  const sites = sandboxSites(gateway, Math.min(500, Math.ceil(settings.messages / 10)));
  const { expected, ...plan } = await planMarket(settings.messages, settings.seed, sites);
  const rowsInFlightAtFirstKill = await play(plan, { cluster, gateway, killer, signal, announce });

  announce('Checking the record against the model');
  const { answers, counts } = gateway;
  for (let look = 1; ; look++) {
    // Listing a mailbox is what posts its waiting mail.
    for (const { code } of MARKET.participants) await gateway.call(code, 'GET', '/v1/mailbox?limit=1');
    const checks = audit(
      expected,
      answers,
      await persist('the record', signal, () => readRecord(cluster.pool)),
    );
    if (look === LOOKS || passes(checks))
      return {
        counts: { ...counts, rowsInFlightAtFirstKill },
        kills: killer.kills,
        checks,
        expected,
        answers,
      };
    await sleep(500);
  }
}

export function passes(checks: Check[]): boolean {
  return checks.every(({ faults }) => faults.length === 0);
}
