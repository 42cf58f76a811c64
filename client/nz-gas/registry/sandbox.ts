import { addYears } from 'date-fns/addYears';
import { formatISO } from 'date-fns/formatISO';
import { parseISO } from 'date-fns/parseISO';
import { lockSubject } from '../../../db/core/locks.ts';
import { noteAmendment } from '../../../db/core/store/store.ts';
import { lastIcpSerial, saveHistories } from '../../../db/nz-gas/registry/events.ts';
import { holdsOn } from '../../../rules/core/time/dates.ts';
import { enter } from '../../../rules/nz-gas/registry/history.ts';
import { meterLocationsOn, roleFaults } from '../../../rules/nz-gas/registry/reference-checks.ts';
import {
  SANDBOX_DISTRIBUTOR_ID,
  type SandboxSetting,
  sandboxIcp,
} from '../../../rules/nz-gas/registry/sandbox-icp.ts';
import { holdsRole } from '../../../rules/nz-gas/roles.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { SandboxIcp, SandboxIcpsRequest } from '../../../schemas/nz-gas/registry/api.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { Refusal } from '../../core/refusal.ts';
import type { Session } from '../../core/session.ts';
import { stampOf } from './register.ts';

/** Adds active group 6 ICPs that a retailer has held for a year, numbered on from the last. */
export async function createSandboxIcps(
  session: Session,
  { count, retailer }: SandboxIcpsRequest,
): Promise<SandboxIcp[]> {
  const setting = settingFor(session, retailer);
  const stamp = stampOf(session);
  return session.engine.db.transaction(async (tx) => {
    await lockSubject(tx, 'sandbox ICP numbers');
    const last = await lastIcpSerial(tx, SANDBOX_DISTRIBUTOR_ID);
    const made = Array.from({ length: count }, (_, index) => sandboxIcp(last + index + 1, setting));
    const histories = made.map(({ summary, events }) => ({
      icp: summary.icp,
      before: [],
      after: events.reduce<IcpEvent[]>((history, event) => enter(history, event, stamp), []),
    }));
    await saveHistories(tx, histories, { quiet: true });
    await noteAmendment(tx, session.now);
    return made.map(({ summary }) => summary);
  });
}

function settingFor({ store: { refData }, today }: Session, retailer: string): SandboxSetting {
  const gate = refData.gasGates.find((each) => each.type !== 'ND' && holdsOn(each, today));
  const meterOwner = refData.participants.find(({ code }) => holdsRole(refData, code, 'meterOwner', today));
  const [location] = meterLocationsOn(refData, today);
  const faults = roleFaults(refData, today, 'retailer', retailer, 'retailer');
  if (!gate || !meterOwner || !location) {
    faults.push(
      fault(
        GENERAL_FAULTS.unknownReference,
        null,
        'an ICP needs a gas gate, a meter owner and a meter location',
      ),
    );
  } else if (faults.length === 0) {
    const since = formatISO(addYears(parseISO(today), -1), { representation: 'date' });
    return {
      since,
      retailer,
      distributor: gate.network,
      gasGate: gate.code,
      meterOwner: meterOwner.code,
      meterLocationCode: location.code,
    };
  }
  throw new Refusal('invalid', faults);
}
