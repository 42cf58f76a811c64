import { expect, test } from 'vitest';
import { aSite } from './support.ts';

test('a next scheduled read that is dated before the notice is refused', () => {
  const site = aSite().notice({ specialRead: 'N' });

  expect(site.offer('DATA', 'MDPCTR', { nextReadDate: '2018-03-26' })).toEqual(['981 nextReadDate']);
  expect(site.offer('DATA', 'MDPCTR', { nextReadDate: '2018-05-15' })).toEqual([]);
});
