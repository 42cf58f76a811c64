import type { Stamp } from '../../../schemas/core/participants.ts';
import type { GasGate } from '../../../schemas/nz-gas/registry/reference.ts';
import type { Batches } from '../../../schemas/nz-gas/report/records.ts';
import { holdsOn } from '../../core/time/dates.ts';
import { nzTime } from '../time.ts';
import type { Run } from './run.ts';
import { byKeys } from './tally.ts';

const flag = (value: boolean | undefined): string | undefined =>
  value === undefined ? value : value ? 'Y' : 'N';

function momentOf(stamp: Stamp | undefined): string | undefined {
  const local = stamp && nzTime(new Date(stamp.at));
  return local && `${local.date}T${local.time}`;
}

export function gasGateRow({ code, network, shared, allocated, changed, expired, ...gate }: GasGate): object {
  return {
    ...gate,
    distributor: network,
    gasGate: code,
    shared: flag(shared),
    allocated: flag(allocated),
    inputAt: momentOf(changed),
    inputBy: changed?.by,
    deletedAt: momentOf(expired),
    deletedBy: expired?.by,
  };
}

/** PR-120 */
export async function* gasGateTable(_criteria: unknown, { refData, today }: Run): Batches<object> {
  const active = refData.gasGates.filter((gate) => holdsOn(gate, today));
  yield active.sort(byKeys('network', 'code', 'from')).map(gasGateRow);
}
