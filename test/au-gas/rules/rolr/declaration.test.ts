import { expect, test } from 'vitest';
import { regionContext } from '../../../../rules/au-gas/registry/step.ts';
import { caseOf, reach } from '../../../../rules/au-gas/rolr/case.ts';
import { declarationFaults, openEvent, withSuspension } from '../../../../rules/au-gas/rolr/declaration.ts';
import { movesOf } from '../../../../rules/au-gas/rolr/preview.ts';
import { successionOf } from '../../../../rules/au-gas/rolr/succession.ts';
import { faultsIn } from '../../../support/rules/faults.ts';
import { anAuMarket, local } from '../../../support/rules/sites.ts';

const holding = (gasZone, count = 5, smallUse = true, network = 'NETA') => ({
  gasZone,
  network,
  smallUse,
  count,
});
const suspended = (participant, more) => ({
  suspensions: [{ region: 'wa', participant, from: '2027-07-01', ...more }],
});

function declaring({
  at = '2027-07-06',
  lists = {},
  holdings = [holding('11061')],
  earlier = [],
  ...terms
} = {}) {
  return {
    ...regionContext({ refData: anAuMarket(lists), region: 'wa' }, local(at)),
    terms: { region: 'wa', failed: 'RETA', transferDay: '2027-07-09', designated: null, ...terms },
    holdings,
    earlier,
  };
}

test.each([
  ['the current gas day, after midnight', { at: '2027-07-10 07:59' }, []],
  ['a gas day that has ended', { at: '2027-07-10 08:00' }, ['802 transferDay']],
  ['a day 60 days off', { transferDay: '2027-09-04' }, []],
  ['a day 61 days off', { transferDay: '2027-09-05' }, ['808 transferDay']],
  ['a participant that is no retailer', { failed: 'NETA', holdings: [] }, ['801 failed']],
  ['a zone with no RoLR', { holdings: [holding('19991')] }, ['804 lastResort']],
  ['only large customers in such a zone', { holdings: [holding('19991', 1, false)] }, []],
  ['the RoLR’s own failure', { failed: 'LAST' }, ['804 lastResort']],
  ['the RoLR’s own failure, with another named', { failed: 'LAST', designated: 'RETC' }, []],
  ['a suspended RoLR', { lists: suspended('LAST') }, ['804 lastResort']],
  ['a network operator named as RoLR', { designated: 'NETA' }, ['804 lastResort']],
  ['an event under way', { earlier: [{ stage: 'moving', transferDay: '2027-07-05' }] }, ['803 failed']],
  [
    'an event for the same day',
    { earlier: [{ stage: 'completed', transferDay: '2027-07-09' }] },
    ['803 failed'],
  ],
  ['an event that is past', { earlier: [{ stage: 'completed', transferDay: '2027-07-05' }] }, []],
])('a declaration with %s', (_, setting, faults) => {
  expect(faultsIn(declarationFaults(declaring(setting)))).toEqual(faults);
});

test('the failed retailer is suspended from the day of the declaration, unless it is so for good', () => {
  expect(withSuspension(declaring()).suspensions).toEqual([
    { region: 'wa', participant: 'RETA', from: '2027-07-06' },
  ]);
  expect(withSuspension(declaring({ lists: suspended('RETA') }))).toBeNull();
  expect(
    withSuspension(declaring({ lists: suspended('RETA', { to: '2027-07-07' }) })).suspensions,
  ).toHaveLength(2);
});

test('an event on a Friday settles from midnight, moves at eight, and reports by the end of Monday', () => {
  const { appointments, deadlines } = caseOf(openEvent(declaring(), 1));
  expect(appointments.map(({ dueAt }) => dueAt)).toEqual([
    local('2027-07-09 00:00'),
    local('2027-07-09 08:00'),
  ]);
  expect(deadlines.map(({ dueAt }) => dueAt)).toEqual([local('2027-07-09 08:00'), local('2027-07-13 00:00')]);
});

test.each([
  ['settled', '2027-07-09 07:59', ['met', 'running']],
  ['settled', '2027-07-09 08:00', ['breached', 'running']],
  ['completed', '2027-07-12 23:59', ['running', 'met']],
  ['completed', '2027-07-13 00:00', ['running', 'breached']],
])('reaching %s at %s leaves the deadlines %j', (stage, at, statuses) => {
  const given = declaring();
  const { deadlines } = reach(openEvent(given, 1), stage, local(at), given.refData);
  expect(deadlines.map(({ status }) => status)).toEqual(statuses);
});

test('the preview adds up zones by network, and leaves out WA’s large customers', () => {
  const { terms, refData } = declaring({ designated: 'RETC' });
  const holdings = [
    holding('11061', 5),
    holding('11071', 7),
    holding('12161', 2, true, 'NETB'),
    holding('11061', 3, false),
  ];
  expect(movesOf(successionOf(terms, refData), holdings)).toEqual({
    moves: [
      { network: 'NETA', lastResort: 'RETC', count: 12 },
      { network: 'NETB', lastResort: 'RETC', count: 2 },
    ],
    left: 3,
  });
});
