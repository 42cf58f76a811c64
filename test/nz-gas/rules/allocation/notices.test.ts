import { expect, test } from 'vitest';
import { entriesAbout, noticeFaults } from '../../../../rules/nz-gas/allocation/notices.ts';
import { faultsIn } from '../../../support/rules/faults.ts';
import { AAA, aMarket, BBB, contract, gate, trades } from './support/market.ts';

const refData = aMarket({ gasGates: [gate(AAA), gate(BBB, { tso: 'TSOB' })] });
const refusal = (notice, code, role) => faultsIn(noticeFaults(refData, notice, { code, roles: [role] }));

test('a retailer gives notice only of itself', () => {
  const notice = {
    trading: [trades('RETA'), trades('RETB')],
    contracts: [contract('1100', 'RETA')],
    consents: [{ retailer: 'RETB', recipient: 'RETA' }],
    shippers: [{ tso: 'TSOA', retailer: 'RETA', shipper: 'SHIP' }],
  };

  expect(refusal(notice, 'RETA', 'retailer')).toEqual([
    '123 trading[1]',
    '123 consents[0]',
    '123 shippers[0]',
  ]);
});

test('a TSO translates only its own gates', () => {
  const weldedPoints = [AAA, BBB].map((gasGate) => ({ tso: 'TSOA', gasGate, weldedPoint: 'WELD0001' }));

  expect(refusal({ weldedPoints }, 'TSOA', 'tso')).toEqual(['123 weldedPoints[1]']);
});

test('a participant is shown only the entries that name it', () => {
  expect(entriesAbout(refData, 'RETC')).toMatchObject({
    participants: [{ code: 'RETC' }],
    contracts: [{ id: '1300' }],
    gasGates: [],
    profiles: [],
    trading: [],
  });
});
