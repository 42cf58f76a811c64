import { distinct } from '../../rules/core/lists.ts';
import type { Subject } from '../../schemas/core/cases/standing.ts';
import type { MarketDefinition } from '../../schemas/core/market.ts';
import type { Store } from '../../schemas/core/store.ts';
import type { MarketCases } from './cases/hooks.ts';
import type { MarketFiles } from './inbox/hooks.ts';
import type { MailboxHooks } from './mailbox/hooks.ts';
import type { Poller } from './pollers/poller.ts';
import type { Process } from './process.ts';
import type { RunHooks } from './runs/hooks.ts';
import type { Demo } from './sandbox/demo.ts';
import type { SftpHooks } from './sftp/hooks.ts';

/** A market as the client needs it. Several markets may list the same process. */
export interface ClientMarket extends RunHooks, MarketCases, MarketDefinition {
  processes: Process[];
  demo?: Demo;
  /** They run only while the store runs the market. */
  pollers?: Poller[];
  mailbox?: MailboxHooks;
  sftp?: SftpHooks;
  files?: MarketFiles;
}

export type ClientStore = Store<ClientMarket>;

export function processesOf(markets: readonly ClientMarket[]): Process[] {
  return distinct(markets.flatMap(({ processes }) => processes));
}

export function processOf(markets: readonly ClientMarket[], kind: string | null): Process | undefined {
  return processesOf(markets).find((process) => process.kind === kind);
}

export function scheduledWorkflowsOf({
  markets,
  refData,
}: Pick<ClientStore, 'markets' | 'refData'>): Subject[] {
  return processesOf(markets).flatMap((process) => process.scheduledWorkflows?.(refData) ?? []);
}
