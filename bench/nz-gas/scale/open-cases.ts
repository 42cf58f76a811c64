import { drive } from '../../core/load.ts';
import type { Sandbox } from '../../core/sandbox.ts';
import { icpOf } from '../registry/load.ts';
import { sendGnt } from '../switch/gnt.ts';

/** A Monday in New Zealand, and the Monday and Tuesday after it. */
export const START = '2026-03-02T00:00:00Z';
const A_WEEK_ON = '2026-03-09T00:00:00Z';
const A_DAY_MORE = '2026-03-10T00:00:00Z';

/** Opens switches from RETA to RETB through the API: a third overdue, a third stuck and a third due soon. */
export async function openCases(sandbox: Sandbox, serials: number[]): Promise<void> {
  const third = (which: number, send: (serial: number) => Promise<unknown>): Promise<unknown> =>
    drive(
      serials.filter((_, at) => at % 3 === which),
      8,
      async (serial) => void (await send(serial)),
    );
  const moveClock = (now: string): Promise<unknown> =>
    sandbox.call('operator', 'PUT', '/v1/sandbox/clock', 200, { now });

  await third(0, (serial) => sendGnt(sandbox, serial));
  await moveClock(A_WEEK_ON);
  await third(1, async (serial) => {
    const icp = icpOf(serial);
    await sendGnt(sandbox, serial);
    await sandbox.call('RETB', 'POST', '/v1/nz/switching/gnw', 201, { icp, reasonCode: 'CR' });
    await sandbox.call('RETA', 'POST', '/v1/nz/switching/gaw', 201, { icp, responseCode: 'R' });
  });
  await third(2, (serial) => sendGnt(sandbox, serial));
  await moveClock(A_DAY_MORE);
}
