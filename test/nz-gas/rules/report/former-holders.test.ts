import { expect, test } from 'vitest';
import { scheduledDelivery } from '../../../../rules/nz-gas/report/delivery.ts';
import { checkRequest } from '../../../../rules/nz-gas/report/request.ts';
import { settingOf } from '../../../../rules/nz-gas/report/run.ts';
import { ReferenceData } from '../../../../schemas/markets.ts';

const NOW = new Date('2027-04-09');
const refData = ReferenceData.parse({
  participants: [
    { code: 'STAY', name: 'Stays', roles: ['retailer'] },
    { code: 'LEFT', name: 'Left in March', roles: [{ role: 'retailer', to: '2027-03-15' }] },
    { code: 'GONE', name: 'Left in February', roles: [{ role: 'retailer', to: '2027-02-28' }] },
    { code: 'BODY', name: 'Oversaw', roles: [{ role: 'industryBody', to: '2027-02-28' }] },
  ],
});

test.each(['PR-020/retailer', 'PR-240'])('March’s %s goes to March’s retailers', (report) => {
  const { recipients } = scheduledDelivery(report, '2027-04', refData, NOW);

  expect(recipients.map(({ caller }) => caller)).toEqual([
    { code: 'STAY', roles: ['retailer'] },
    { code: 'LEFT', roles: ['retailer'] },
  ]);
});

test.each([
  ['LEFT', { from: '2027-03-01', to: '2027-03-15' }, true],
  ['LEFT', { from: '2027-03-01', to: '2027-03-16' }, false],
  ['LEFT', { from: '2027-03-01' }, false],
  ['BODY', { from: '2027-02-01', to: '2027-02-15' }, false],
])('%s may ask for a report of %o: %s', (code, asked, allowed) => {
  expect(checkRequest('PR-030', asked, settingOf(refData, code, NOW)).ok).toBe(allowed);
});
