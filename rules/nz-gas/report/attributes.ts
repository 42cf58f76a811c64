import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Round } from '../../../schemas/nz-gas/report/criteria.ts';
import type { Batches } from '../../../schemas/nz-gas/report/records.ts';
import { holdsOn } from '../../core/time/dates.ts';
import type { Run } from './run.ts';
import { icpsOn, type Span } from './spans.ts';
import { byKeys, Tally } from './tally.ts';

type Attributes = Record<
  'gasGate' | 'notionalGasGate' | 'retailer' | 'status' | 'allocationGroup',
  string | undefined
>;

const LISTED_GROUPS: (string | undefined)[] = ['1', '2', '3'];

/** A gate with no notional delivery point is its own. */
function attributesOn({ gasGates }: ReferenceData, date: IsoDate): (span: Span) => Attributes {
  const current = gasGates.filter((gate) => holdsOn(gate, date));
  const notional = new Map(current.map((gate) => [gate.code, gate.notionalDeliveryPoint]));
  return ({ events: { network, retailer, status } }) => {
    const gasGate = network?.values.gasGate;
    return {
      gasGate,
      notionalGasGate: notional.get(gasGate ?? '') ?? gasGate,
      retailer: retailer?.values.retailer,
      status: status?.values.status,
      allocationGroup: retailer?.values.allocationGroup,
    };
  };
}

/** PR-250's summary */
export async function* attributeSummary({ to }: Round, { records, refData }: Run): Batches<object> {
  const attributesOf = attributesOn(refData, to);
  const tally = new Tally<Attributes>();
  for await (const spans of icpsOn(records, to)) for (const span of spans) tally.add(attributesOf(span));
  yield tally.sortedBy('gasGate', 'retailer', 'status', 'allocationGroup');
}

/** PR-250's list. Those groups hold few ICPs, so they are sorted here, as in its example. */
export async function* attributeList({ to }: Round, { records, refData }: Run): Batches<object> {
  const attributesOf = attributesOn(refData, to);
  const rows: (Attributes & { icp: string; switchInDate: IsoDate | undefined })[] = [];
  for await (const spans of icpsOn(records, to)) {
    const listed = spans.filter(({ events }) =>
      LISTED_GROUPS.includes(events.retailer?.values.allocationGroup),
    );
    rows.push(
      ...listed.map((span) => ({ icp: span.icp, ...attributesOf(span), switchInDate: span.heldSince })),
    );
  }
  yield rows.sort(byKeys('gasGate', 'retailer', 'status', 'allocationGroup', 'icp'));
}

/** PR-170 */
export async function* readyIcps({ dueOn }: Round, { records, caller }: Run): Batches<object> {
  for await (const spans of icpsOn(records, dueOn, caller.code)) {
    yield spans.filter(
      ({ events: { status, network } }) =>
        status?.values.status === 'READY' && network?.values.expectedRetailer === caller.code,
    );
  }
}
