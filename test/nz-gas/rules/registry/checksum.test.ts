import { expect, test } from 'vitest';
import { checksumFaults, makeIcp } from '../../../../rules/nz-gas/registry/checksum.ts';
import { faultsIn } from '../../../support/rules/faults.ts';

test.each(['0230994598FDDF1', '0230994629FD005', '0230994646FD02B', '0230994700FDA05', '0230994784FDE45'])(
  'the sample %s holds',
  (icp) => {
    expect(checksumFaults(icp)).toEqual([]);
    expect(makeIcp(Number(icp.slice(0, 10)), 'FD')).toBe(icp);
  },
);

test('every single mistyped digit is caught', () => {
  const icp = [...'0230994598FDDF1'];
  for (const [position, right] of icp.entries()) {
    for (const wrong of '0123456789'.replace(right, '')) {
      expect(faultsIn(checksumFaults(icp.with(position, wrong).join('')))).toEqual(['201 icp']);
    }
  }
});
