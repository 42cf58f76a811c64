import { expect, test } from 'vitest';
import { currentIcps, icpList } from '../../../../rules/nz-gas/report/icp-list.ts';
import { IcpListCriteria } from '../../../../schemas/nz-gas/report/criteria.ts';

const histories = ['META', 'METB'].map((meterOwner) => ({
  icp: `${meterOwner}’s`,
  events: [
    { type: 'network', number: 1, eventDate: '2027-01-01', values: { distributor: 'NETA' } },
    { type: 'retailer', number: 2, eventDate: '2027-01-01', values: { retailer: 'RETA', meterOwner } },
  ],
}));

async function listed(query, criteria, ...roles) {
  const run = {
    caller: { code: 'META', roles },
    today: '2027-03-01',
    records: { histories: () => [histories] },
  };
  return (await query(IcpListCriteria.parse(criteria), run).next()).value.map(({ icp }) => icp);
}

test('an owner that is also the allocation agent gets only its own ICPs in PR-020 and PR-160', async () => {
  const roles = ['meterOwner', 'allocationAgent'];
  expect(await listed(icpList, { role: 'M' }, ...roles)).toEqual(['META’s']);
  expect(await listed(currentIcps, {}, ...roles)).toEqual(['META’s']);
  expect(await listed(icpList, {}, ...roles)).toEqual(['META’s', 'METB’s']);
});

test('the industry body gets every ICP, whatever role it names', async () => {
  expect(await listed(icpList, { role: 'M' }, 'industryBody')).toEqual(['META’s', 'METB’s']);
  expect(await listed(currentIcps, {}, 'industryBody')).toEqual(['META’s', 'METB’s']);
});
