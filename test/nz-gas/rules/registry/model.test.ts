import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valuesOn } from '../../../../rules/nz-gas/registry/history.ts';
import { MAINTENANCE_TYPES } from '../../../../schemas/nz-gas/registry/maintenance.ts';
import { ICP } from '../../../support/rules/register.ts';
import { aLife, play, randomHistories } from '../../support/random-histories.ts';
import { RegisterModel } from '../../support/register-model.ts';

const DAYS = Array.from({ length: 29 }, (_, index) => index + 1);

function summaryOf(state) {
  if (!state) return null;
  const { status, distributor, retailer, meterOwner, allocationGroup, network, pricing, address, metering } =
    state;
  return {
    createdOn: Number(state.createdOn.slice(8)),
    status,
    distributor,
    retailer,
    meterOwner,
    allocationGroup,
    altitude: network.altitude ?? null,
    lossFactorCode: pricing?.lossFactorCode ?? null,
    number: address.number ?? null,
    meter: metering && [metering.meterIdentifier, metering.meterPressure],
  };
}

test('after random maintenance, switches and reversals, the register equals the model on every date', () => {
  fc.assert(
    fc.property(aLife, (moves) => {
      const model = new RegisterModel();
      play(moves, ICP, (message, register) => {
        if (MAINTENANCE_TYPES.includes(message.type))
          expect(message.accepted, JSON.stringify(message)).toBe(model.maintain(message));
        else if (message.accepted) model.switched(message);
        if (message.accepted)
          expect(DAYS.map((day) => summaryOf(register.on(day)))).toEqual(DAYS.map((day) => model.on(day)));
      });
    }),
    { seed: 8, numRuns: 100 },
  );
}, 60_000);

const histories = randomHistories(100, 8);

test('the random lives have every kind of message both accepted and refused', () => {
  const outcomes = new Set(
    histories.flatMap(({ sent }) => sent.map(({ type, accepted }) => `${type} ${accepted}`)),
  );
  const kinds = MAINTENANCE_TYPES.filter((type) => type !== 'creation');
  expect([...outcomes]).toEqual(
    expect.arrayContaining([
      ...kinds.flatMap((type) => [`${type} true`, `${type} false`]),
      'GTN true',
      'GAW true',
    ]),
  );
});

test('in every one, a type and date has one active event, and a meter at network pressure records it', () => {
  for (const { history } of histories) {
    const active = history.filter(({ state }) => state === 'active');
    expect(new Set(active.map(({ type, eventDate }) => type + eventDate)).size).toBe(active.length);
    for (const { values, eventDate } of active.filter(({ values }) => values.atNetworkPressure === 'Y'))
      expect(values.meterPressure).toBe(`${valuesOn(history, 'network', eventDate).networkPressure}.00`);
  }
});
