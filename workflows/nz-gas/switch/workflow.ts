import { proxyLocalActivities } from '@temporalio/workflow';
import type { NzSwitchActivities } from '../../../activities/nz-gas/switch/types.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';
import { type BreachType, FIRST_RESPONSE, type SwitchStage } from '../../../schemas/nz-gas/switch/switch.ts';
import { followCases } from '../../core/cases/follow-cases.ts';
import type { OpenCase } from '../../core/cases/open-case.ts';
import { RECORD_KEEPING } from '../../core/cases/record-keeping.ts';

const { applySwitchMessage, recordSwitchBreach, readSwitches } =
  proxyLocalActivities<NzSwitchActivities>(RECORD_KEEPING);

/**
 * Carries an ICP's switch until nothing is owed. There are two at once only when a GAC is still
 * owed on the last switch as the next begins.
 */
export async function nzSwitch(icp: string, carried?: Standing<SwitchStage>): Promise<void> {
  const activities = { applyMessage: applySwitchMessage, read: readSwitches };
  await followCases({ subject: icp, activities, carried }, switchProtocol);
}

/** Each step waits for the switch to move on, and flags a breach if its deadline comes first. */
async function switchProtocol(current: OpenCase<SwitchStage, BreachType>): Promise<void> {
  const expect = (...deadlines: BreachType[]): Promise<void> => current.expect(deadlines, recordSwitchBreach);
  for (;;) {
    switch (current.stage) {
      case 'requested':
        // RS-010: the old retailer has two business days to send a GAN, a GTN or a GNW.
        await expect(...FIRST_RESPONSE);
        break;
      case 'accepted':
        // RS-020: having accepted, it owes the GTN within ten business days of the GNT.
        await expect('GTA');
        break;
      case 'withdrawalRequested':
        // RW-010: the other retailer has five business days to answer. The GTA timer rests
        // meanwhile, but a GAC that was already owed stays owed.
        await expect('GAW', 'GAC');
        break;
      case 'withdrawalRejected':
        // RW-020: back in progress with no GAN, and so with no deadline. The case shows as stuck.
        await current.movesOn();
        break;
      case 'renegotiationRequested':
        // RC-010: the old retailer has five business days to answer the proposed reading.
        await expect('GAC');
        break;
      case 'completed':
      case 'withdrawn':
      case undefined:
        return;
    }
  }
}
