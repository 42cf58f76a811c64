import fc from 'fast-check';
import { july, range } from './files.ts';
import { AAA, contract, gate, ICP1, ICP2, NDP, NDP1, NDP2, PARTICIPANTS, participant } from './market.ts';

// A July in which everything changes on random days, and the files that are sent for it.

export const DAYS = range(1, 31);
export const GATES = [AAA, NDP1, NDP2];
export const TSOS = ['TSOA', 'TSOB'];
const RETAILERS = ['RETA', 'RETB', 'RETC'];

const date = (day) => `2025-07-${String(day).padStart(2, '0')}`;
const dated = ({ from, to }) => ({ ...(from > 1 && { from: date(from) }), ...(to < 31 && { to: date(to) }) });
const listOf = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const mostly = (usual, other) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 3 }, { arbitrary: other, weight: 1 });

const aDay = fc.integer({ min: 1, max: 31 });
const someDays = fc.tuple(aDay, aDay).map((ends) => ({ from: Math.min(...ends), to: Math.max(...ends) }));
const aSpan = fc.oneof(fc.constant({ from: 1, to: 31 }), someDays);

/** One to three states that between them cover the month. */
const stretches = (state) =>
  fc
    .tuple(fc.uniqueArray(fc.integer({ min: 2, max: 31 }), { maxLength: 2 }), listOf(3, state))
    .map(([cuts, states]) => {
      const starts = [1, ...cuts.sort((a, b) => a - b)];
      return starts.map((from, place) => ({ ...states[place], from, to: (starts[place + 1] ?? 32) - 1 }));
    });

const inUse = (state) =>
  stretches(fc.record({ ...state, inUse: mostly(true, fc.boolean()) })).filter((all) =>
    all.some((each) => each.inUse),
  );
const tso = fc.constantFrom(...TSOS);
const gj = mostly(1, fc.constantFrom(0, 0.001, 1000)).chain((scale) =>
  fc.integer({ min: 1, max: 200 }).map((size) => size * scale),
);

const anInjection = fc.record({
  kind: fc.constant('injection'),
  at: fc.constantFrom(...GATES, NDP),
  byName: fc.boolean(),
  span: aSpan,
  gj,
});
const aConsumption = fc.record({
  kind: fc.constantFrom('monthly', 'daily', 'dynamic'),
  retailer: fc.constantFrom(...RETAILERS),
  at: fc.constantFrom(...GATES, NDP),
  icp: fc.constantFrom(ICP1, ICP2),
  span: aSpan,
  gj,
});

export const aChangingMonth = fc.record({
  gates: listOf(3, inUse({ tso, inPoint: fc.boolean(), metered: mostly(true, fc.boolean()) })),
  point: inUse({ tso }),
  factors: stretches(fc.record({ aufg: fc.constantFrom('0.98', '1', '1.05'), g1m: fc.boolean() })),
  /** RETA has its role, and trades everywhere, all month. */
  roles: listOf(2, aSpan),
  trading: listOf(6, aSpan),
  contractChanges: listOf(6, fc.integer({ min: 2, max: 31 })),
  gateContract: someDays,
  renamedOn: fc.integer({ min: 2, max: 31 }),
  sent: fc.array(fc.oneof(anInjection, aConsumption), { minLength: 4, maxLength: 24, size: 'max' }),
  hasLastMonth: fc.boolean(),
  /** The gates' changes were recorded only after the files had been accepted. */
  backdated: mostly(false, fc.boolean()),
});

const on = (all, day) => all.find(({ from, to }) => from <= day && day <= to);

/** A gate's or the point's state on a day, if it is in use. */
export function stateOn({ gates, point }, code, day) {
  const state = on(code === NDP ? point : gates[GATES.indexOf(code)], day);
  return state.inUse ? state : undefined;
}

export const contractOn = ({ contractChanges }, retailer, owner, day) => {
  const place = RETAILERS.indexOf(retailer) * 2 + TSOS.indexOf(owner);
  return `C${place}${day < contractChanges[place] ? 'OLD' : 'NEW'}`;
};

export function listsOf(month) {
  const { gates, point, factors, roles, trading, contractChanges, gateContract, renamedOn } = month;
  const entries = (code, all, changes) =>
    all
      .filter((each) => each.inUse)
      .map((each) => gate(code, { tso: each.tso, ...changes(each), ...dated(each) }));
  const halves = (day) => [dated({ from: 1, to: day - 1 }), dated({ from: day, to: 31 })];
  return {
    participants: [
      ...PARTICIPANTS.filter(({ code }) => !['RETB', 'RETC'].includes(code)),
      ...roles.map((span, place) => participant(RETAILERS[place + 1], { role: 'retailer', ...dated(span) })),
    ],
    gasGates: [
      ...entries(NDP, point, () => ({ type: 'ND' })),
      ...GATES.flatMap((code, place) =>
        entries(code, gates[place], ({ inPoint, metered }) => ({
          metering: metered ? 'metered' : 'unmetered',
          ...(inPoint && { notionalDeliveryPoint: NDP }),
        })),
      ),
    ],
    annualFactors: [...GATES, NDP].flatMap((gasGate) =>
      factors.map(({ aufg, g1m, ...span }) => ({ gasGate, aufg, g1m, ...dated(span) })),
    ),
    trading: [
      ...[...GATES, NDP].map((gasGate) => ({ retailer: 'RETA', gasGate })),
      ...trading.map((span, place) => ({
        retailer: RETAILERS[1 + (place % 2)],
        gasGate: GATES[place % 3],
        ...dated(span),
      })),
    ],
    contracts: [
      ...contractChanges.flatMap((day, place) =>
        halves(day).map((span, half) =>
          contract(`C${place}${half ? 'NEW' : 'OLD'}`, RETAILERS[place >> 1], {
            tso: TSOS[place % 2],
            ...span,
          }),
        ),
      ),
      contract('GATE', 'RETB', { gasGates: [AAA], ...dated(gateContract) }),
    ],
    weldedPoints: halves(renamedOn).map((span, half) => ({
      tso: 'TSOA',
      gasGate: AAA,
      weldedPoint: `WELD000${half}`,
      ...span,
    })),
    profiles: [{ code: 'D001', retailers: RETAILERS }],
    consents: TSOS.map((recipient) => ({ retailer: 'RETA', recipient })),
  };
}

/** AAA goes by a welded point too, whose name changes. */
export const nameOf = ({ at, byName, span }, { renamedOn }) =>
  at === AAA && byName ? `WELD000${span.from < renamedOn ? 0 : 1}` : at;

export function fileOf(sent, month) {
  const { kind, retailer, at, icp, span, gj: size } = sent;
  if (kind === 'injection') return july.injection(nameOf(sent, month), size, span);
  if (kind === 'monthly') return july.monthly(retailer, { gate: at, gj: (size * 10).toFixed(3) });
  return july[kind](retailer, { gate: at, icp, gj: size, ...span });
}
