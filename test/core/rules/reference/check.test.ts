import { describe, expect, test } from 'vitest';
import { amendReferenceData } from '../../../../rules/core/reference/check.ts';
import { faultsIn, successOf } from '../../../support/rules/faults.ts';
import { aMarket, declared } from '../../../support/rules/market.ts';
import { LISTS } from '../../../support/rules/reference.ts';

const amend = (input) => amendReferenceData(LISTS, aMarket(), input);
const aGate = (changes) => ({ code: 'GATE0002', name: 'Another', type: 'GN', network: 'NETA', ...changes });
const aParticipant = (changes) => ({ code: 'NETB', name: 'B', roles: ['distributor'], ...changes });

describe('loading a market.json', () => {
  test('that is empty, or the same again, changes nothing', () => {
    expect(successOf(amend({}))).toEqual(aMarket());
    expect(successOf(amend(JSON.parse(JSON.stringify(aMarket()))))).toEqual(aMarket());
  });

  test('replaces the entry with the same key, adds the rest, and removes none', () => {
    const { participants } = successOf(
      amend({ participants: [aParticipant(), aParticipant({ code: 'reta' })] }),
    );

    expect(participants.map(({ code }) => code).join(' ')).toBe('RETA RETB RETC NETA META METB NETB');
    expect(participants[0]).toEqual({ code: 'RETA', name: 'B', roles: [{ role: 'distributor' }] });
  });

  test('keeps a gate’s earlier entry beside one from a later date', () => {
    const { gasGates } = successOf(amend({ gasGates: [aGate({ code: 'GATE0001', from: '2027-01-01' })] }));

    expect(gasGates.map(({ name }) => name)).toEqual(['A gate', 'Another']);
  });

  test('lets an entry refer to another in the same file', () => {
    expect(
      faultsIn(amend({ gasGates: [aGate({ network: 'NETB' })], participants: [aParticipant()] })),
    ).toEqual([]);
  });

  test.each([
    ['107 gasGates[0].network', { gasGates: [aGate({ network: 'NETB' })] }],
    ['107 gasGates[0].notionalDeliveryPoint', { gasGates: [aGate({ notionalDeliveryPoint: 'NOSUCH' })] }],
    ['107 profiles[0].retailers', { profiles: [{ code: 'S001', retailers: ['RETA', 'RETZ'] }] }],
    ['108 participants[1]', { participants: [aParticipant(), aParticipant({ code: 'netb' })] }],
    ['108 calendarDays[1]', { calendarDays: [declared('2027-03-02', true), declared('2027-03-02', false)] }],
    ['102 gasGates[0].to', { gasGates: [aGate({ from: '2027-01-02', to: '2027-01-01' })] }],
    [
      '102 participants[0].roles[0].to',
      { participants: [aParticipant({ roles: [{ role: 'tso', from: '2027-01-02', to: '2027-01-01' }] })] },
    ],
    ['103 gasgates', { gasgates: [] }],
  ])('refuses it with %s', (expected, input) => {
    expect(faultsIn(amend(input))).toEqual([expected]);
  });

  test.each([
    ['102', 'Give an object.', []],
    ['102 gasGates', 'Give a list.', { gasGates: {} }],
    ['101 participants[0].roles', 'Give a list.', { participants: [aParticipant({ roles: undefined })] }],
    [
      '102 gasGates[0].metering',
      'Use one of metered, unmetered, oversized.',
      { gasGates: [aGate({ metering: 'y' })] },
    ],
    [
      '102 switchLimits[0].firstResponse',
      'Give at least 1.',
      { switchLimits: [{ from: '2027-01-01', firstResponse: 0 }] },
    ],
  ])('refuses it with %s and the remedy "%s"', (expected, remedy, input) => {
    expect(faultsIn(amend(input))).toEqual([expected]);
    expect(amend(input).faults[0].remedy).toBe(remedy);
  });
});
