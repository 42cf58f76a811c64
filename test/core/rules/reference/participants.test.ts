import { expect, test } from 'vitest';
import { oversees, rolesOn } from '../../../../rules/core/reference/participants.ts';
import { aMarket } from '../../../support/rules/market.ts';

test('a participant holds each role only between its dates', () => {
  const roles = ['meterOwner', { role: 'retailer', from: '2027-03-01', to: '2027-03-31' }];
  const refData = aMarket({ participants: [{ code: 'BOTH', name: 'Both', roles }] });

  expect(rolesOn(refData, 'BOTH', '2027-02-28')).toEqual(['meterOwner']);
  expect(rolesOn(refData, 'BOTH', '2027-03-31')).toEqual(['meterOwner', 'retailer']);
  expect(rolesOn(refData, 'BOTH', '2027-04-01')).toEqual(['meterOwner']);
  expect(rolesOn(refData, 'RETZ', '2027-03-31')).toEqual([]);
  expect(rolesOn(refData, 'operator', '2027-03-31')).toEqual(['operator']);
});

test('only the operator and the industry body oversee the market', () => {
  const roles = ['operator', 'industryBody', 'retailer', 'distributor', 'allocationAgent', 'viewer'];

  expect(roles.filter((role) => oversees({ code: 'ANYA', roles: [role] }))).toEqual([
    'operator',
    'industryBody',
  ]);
});
