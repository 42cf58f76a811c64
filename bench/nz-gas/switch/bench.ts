import shared from '../../../fixtures/core/demo/market.json' with { type: 'json' };
import { joinLists } from '../../../fixtures/core/demo/scene.ts';
import own from '../../../fixtures/nz-gas/demo/market.json' with { type: 'json' };
import type { SandboxIcp } from '../../../schemas/nz-gas/registry/api.ts';
import { type Figure, figure, note, percentile } from '../../core/figure.ts';
import { drive, type Load } from '../../core/load.ts';
import { type Sandbox, withSandbox } from '../../core/sandbox.ts';
import { withBareTemporal } from './bare-temporal.ts';

const CALLERS = 16;
const ROUNDS = 4;
const MESSAGES_A_ROUND = 300;
const LONE_MESSAGES = 100;

type Send = (icp: string) => Promise<void>;

/** GNTs over HTTP beside bare Temporal. The two take turns, so that both meet the same machine. */
export function benchSwitching(): Promise<Figure[]> {
  return withSandbox(joinLists(shared, own), [], (sandbox) =>
    withBareTemporal(sandbox, async (sendBare) => {
      const sendGnt: Send = (icp) =>
        sandbox.call('RETB', 'POST', '/v1/nz/switching/gnt', 201, {
          icp,
          switchType: 'S',
          allocationGroup: '6',
          profileCode: 'GGRP',
        });
      const round = async (
        name: string,
        count: number,
        callers: number,
      ): Promise<{ ours: Load; bare: Load }> => {
        note(`Switching: ${name}`);
        const icps = await newIcps(sandbox, count);
        return { ours: await drive(icps, callers, sendGnt), bare: await drive(icps, callers, sendBare) };
      };

      await round('warming up', MESSAGES_A_ROUND, CALLERS);
      const rounds = [];
      for (let count = 1; count <= ROUNDS; count += 1)
        rounds.push(await round(`round ${count}`, MESSAGES_A_ROUND, CALLERS));
      const [ours, bare] = [total(rounds.map((each) => each.ours)), total(rounds.map((each) => each.bare))];
      const lone = await round('one caller', LONE_MESSAGES, 1);

      return [
        figure(
          `GNTs a second, ${CALLERS} callers`,
          ours.waits.length / ours.seconds,
          bare.waits.length / bare.seconds,
          { atLeast: 0.8 },
        ),
        figure(
          `Verdict ms, ${CALLERS} callers, median`,
          percentile(ours.waits, 0.5),
          percentile(bare.waits, 0.5),
        ),
        figure(
          `Verdict ms, ${CALLERS} callers, 95th percentile`,
          percentile(ours.waits, 0.95),
          percentile(bare.waits, 0.95),
        ),
        figure(
          'Verdict ms, one caller, median',
          percentile(lone.ours.waits, 0.5),
          percentile(lone.bare.waits, 0.5),
        ),
      ];
    }),
  );
}

async function newIcps(sandbox: Sandbox, count: number): Promise<string[]> {
  const { items } = await sandbox.call<{ items: SandboxIcp[] }>(
    'operator',
    'POST',
    '/v1/sandbox/nz/icps',
    201,
    { count, retailer: 'RETA' },
  );
  return items.map(({ icp }) => icp);
}

function total(loads: Load[]): Load {
  return {
    seconds: loads.reduce((sum, { seconds }) => sum + seconds, 0),
    waits: loads.flatMap(({ waits }) => waits),
  };
}
