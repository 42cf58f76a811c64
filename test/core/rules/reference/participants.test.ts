import { expect, test } from 'vitest';
import { oversees, rolesIn } from '../../../../rules/core/reference/participants.ts';
import { aMarket } from '../../../support/rules/market.ts';

const { rolesOn } = rolesIn({ id: 'wa', roles: ['retailer', 'meterOwner'] });

test('a participant holds each role only between its dates', () => {
  const roles = ['meterOwner', { role: 'retailer', from: '2027-03-01', to: '2027-03-31' }];
  const refData = aMarket({ participants: [{ code: 'BOTH', name: 'Both', roles }] });

  expect(rolesOn(refData, 'BOTH', '2027-02-28')).toEqual(['meterOwner']);
  expect(rolesOn(refData, 'BOTH', '2027-03-31')).toEqual(['meterOwner', 'retailer']);
  expect(rolesOn(refData, 'BOTH', '2027-04-01')).toEqual(['meterOwner']);
  expect(rolesOn(refData, 'RETZ', '2027-03-31')).toEqual([]);
  expect(rolesOn(refData, 'operator', '2027-03-31')).toEqual(['operator']);
});

test('a market counts the roles that name it or no market, if it has such roles', () => {
  const roles = ['allocationAgent', 'meterOwner', { role: 'retailer', market: 'sa' }];
  const refData = aMarket({ participants: [{ code: 'MANY', name: 'Many', roles }] });

  expect(rolesOn(refData, 'MANY', '2027-03-01')).toEqual(['meterOwner']);
  expect(rolesIn({ id: 'sa', roles: ['retailer'] }).holdersOf(refData, 'retailer', '2027-03-01')).toEqual([
    'MANY',
  ]);
});

test('only the operator and the industry body oversee the market', () => {
  const roles = ['operator', 'industryBody', 'retailer', 'distributor', 'allocationAgent', 'viewer'];

  expect(roles.filter((role) => oversees({ code: 'ANYA', roles: [role] }))).toEqual([
    'operator',
    'industryBody',
  ]);
});
