import type { Client } from '@temporalio/client';
import type { Logger } from 'pino';
import { type Db, intakeOf } from '../../db/core/connection.ts';
import type { WallClock } from '../../schemas/core/store.ts';
import { createMailer, type Mailer, type SmtpSettings } from './mailer.ts';
import type { ClientMarket } from './market.ts';
import { Workflows } from './workflows.ts';

export interface EngineSettings {
  /** The markets that are installed. A store runs some or all of them. */
  markets: readonly ClientMarket[];
  db: Db;
  /** Connections kept for receiving, if not those that were opened with `db`. */
  intake?: Db;
  temporal: Client;
  logger: Logger;
  clock?: WallClock;
  /** Where Temporal's UI is, for links to workflows. */
  temporalUiUrl?: string | undefined;
  /** How long a caller waits for a verdict before being told that the message was received. */
  verdictWaitMs?: number;
  /** Without it no e-mail is sent. */
  smtp?: SmtpSettings | undefined;
}

export interface Engine {
  /** All that are installed. Those that run are the store's. */
  markets: readonly ClientMarket[];
  db: Db;
  /** For knowing a sender and storing what it sends. Nothing that waits for the market lock may use it. */
  intake: Db;
  workflows: Workflows;
  logger: Logger;
  clock: WallClock;
  /** Tells a relay in this process that there is work, so that it need not wait for its next look. */
  bell: EventTarget;
  mailer?: Mailer | undefined;
}

export function createEngine({
  markets,
  db,
  intake = intakeOf(db),
  temporal,
  logger,
  clock = Date.now,
  temporalUiUrl,
  verdictWaitMs = 5000,
  smtp,
}: EngineSettings): Engine {
  return {
    markets,
    db,
    intake,
    logger,
    clock,
    workflows: new Workflows(temporal, verdictWaitMs, temporalUiUrl, markets),
    bell: new EventTarget(),
    mailer: smtp && createMailer(smtp),
  };
}

export function ringForRelay({ bell }: Engine): void {
  bell.dispatchEvent(new Event('work'));
}
