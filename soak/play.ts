import { drive } from '../bench/core/load.ts';
import type { Cluster } from './cluster.ts';
import type { Faults } from './faults/faults.ts';
import type { Gateway } from './gateway.ts';
import { CLOSE, isoDate, openingOf } from './model/calendar.ts';
import type { Plan, Round } from './model/plan.ts';
import { drain, persist } from './patience.ts';

interface Stage {
  cluster: Cluster;
  gateway: Gateway;
  faults: Faults;
  signal: AbortSignal;
  announce(text: string): void;
}

const CALLERS = 16;
/** The next round or move of the clock begins with this much still to do, so that it overtakes some of it. */
const BACKLOG = 100;

const UNCONFIRMED = '(select count(*) from messages where handed_over_at is null)';
const WAITING = `${UNCONFIRMED} + (select count(*) from wakeups)`;
const UNFINISHED = `${WAITING} + (select count(*) from files where done_at is null)
  + (select count(*) from runs where status = 'running')`;

/** Sends the plan, moving the clock and making faults as it goes. Gives the opening file's rows left by the first kill. */
export async function play({ opening, days }: Omit<Plan, 'expected'>, stage: Stage): Promise<number> {
  const { cluster, gateway, faults, signal, announce } = stage;
  const count = async (sum: string): Promise<number> =>
    Number((await cluster.pool.query(`select ${sum} as count`)).rows[0].count);

  for (const sending of opening.flat()) await gateway.send(sending);
  const unconfirmed = await persist('the opening file', signal, async () => {
    const left = await count(UNCONFIRMED);
    if (left === sizeOf(opening)) throw new Error('no row has been confirmed');
    return left;
  });
  await faults.catchUp(0);

  const total = sizeOf(days.flatMap(({ rounds }) => rounds.flat()));
  let sent = 0;
  async function send(rounds: Round[]): Promise<void> {
    for (const round of rounds) {
      await drive(round, CALLERS, async (sendings) => {
        for (const sending of sendings) await gateway.send(sending);
        sent += sizeOf([sendings]);
        await faults.catchUp(sent / total);
      });
      await drain('the inbox', signal, BACKLOG, () => count(WAITING));
    }
  }

  for (const { day, rounds } of days) {
    if (day > 1) await gateway.moveClock(openingOf(day));
    announce(`${isoDate(day)}: ${sizeOf(rounds.flat())} messages`);
    await send(rounds.slice(0, 1));
    // A holiday is declared among the day's messages, once some have started their deadlines.
    await Promise.all([faults.declareOn(day), send(rounds.slice(1))]);
  }
  await gateway.moveClock(CLOSE);
  await faults.finish();
  await drain('the last of the work', signal, 0, () => count(UNFINISHED));
  return unconfirmed;
}

function sizeOf(round: Round): number {
  return round.flat().reduce((sum, { messages }) => sum + messages, 0);
}
