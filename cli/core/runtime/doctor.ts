import {
  actAs,
  type Engine,
  examine,
  type Finding,
  repairWorkflows,
  startAfresh,
  timersCatchUp,
} from '../../../client/core/index.ts';
import { asBusy } from '../../../db/core/errors.ts';
import { countMigrations, knownMigrations } from '../../../db/core/migrate.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { explain } from '../failure.ts';
import type { Lifetime } from '../lifetime.ts';
import type { LoadMarkets } from '../market.ts';
import { type Connections, connectAlone } from './connections.ts';
import { connectToDatabase } from './database-alone.ts';

export interface DoctorOptions {
  dataDir: string;
  repair?: boolean;
  restored?: boolean;
  json?: boolean;
}

/** A repair waits for as long as the workflows to be woken keep getting fewer. */
const PROGRESS_MS = 15_000;

/** Exits with 1 if it finds a fault. */
export async function runDoctor(
  loadMarkets: LoadMarkets,
  { dataDir, repair, restored, json }: DoctorOptions,
  lifetime: Lifetime,
): Promise<void> {
  const say = json ? console.error : console.log;
  if (restored && !repair) throw new Error('Give --repair with --restored.');
  if (restored) {
    const { id, workflows } = await startAfresh(
      (await connectToDatabase(loadMarkets, dataDir, lifetime)).engine,
    );
    return say(
      `The store is now ${id}. Start Linepack, and ${workflows} workflows will start from the record.`,
    );
  }

  const connections = await connectAlone(loadMarkets, dataDir, lifetime);
  const { engine } = connections;
  const unusable = await checkDatabase(connections);
  if (!unusable && repair && (await engine.workflows.reachable()))
    await repairAll(engine, say).catch((error) => {
      // The findings say what is in the way.
      const busy = asBusy(error);
      if (!busy) throw error;
      say(`The repair was not finished: ${busy.reason}.`);
      process.exitCode = 1;
    });
  const findings = unusable ? [unusable] : await examine(await actAs(engine, OPERATOR));
  console.log(json ? JSON.stringify(findings, null, 2) : findings.map(lineOf).join('\n'));
  if (findings.some(({ state }) => state === 'fault')) process.exitCode = 1;
}

async function repairAll(engine: Engine, say: (text: string) => void): Promise<void> {
  const restarted = await repairWorkflows(await actAs(engine, OPERATOR));
  say(`Restarting ${restarted} workflows from the record`);
  let [before, left] = [Number.POSITIVE_INFINITY, await timersCatchUp(engine, 0)];
  while (left > 0 && left < before) [before, left] = [left, await timersCatchUp(engine, PROGRESS_MS)];
  if (left > 0) say(`${left} have yet to be woken. They will be once a worker is running.`);
}

/** Nothing else can be checked until the tables are this release's. */
async function checkDatabase({ database }: Connections): Promise<Finding | undefined> {
  const fault = (text: string, remedy: string): Finding => ({
    area: 'servers',
    state: 'fault',
    text,
    remedy,
  });
  try {
    const [applied, known] = [await countMigrations(database.pool), knownMigrations()];
    if (applied === known) return undefined;
    const remedy = applied < known ? 'Run `linepack migrate`.' : 'Run the release that migrated it.';
    return fault(`The database has had ${applied} migrations, and this release has ${known}`, remedy);
  } catch (error) {
    return fault(
      `PostgreSQL does not answer: ${explain(error)}`,
      'Check DATABASE_URL, or start Linepack again.',
    );
  }
}

function lineOf({ area, state, text, remedy }: Finding): string {
  return `${(state === 'ok' ? state : state.toUpperCase()).padEnd(8)}${area.padEnd(15)}${text}.${remedy ? ` ${remedy}` : ''}`;
}
