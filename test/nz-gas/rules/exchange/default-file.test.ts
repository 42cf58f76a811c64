import { expect, test } from 'vitest';
import { DEFAULT_FILE, lines } from '../../../support/giep.ts';
import { check, found } from './found.ts';

test('a snapshot is read, with the zeros of its reads', () => {
  const { protocol, customers } = check(DEFAULT_FILE);
  expect(protocol).toBe('default');
  expect(customers[0]).toMatchObject({
    postalCode: '6011',
    lastBilledRead: '01200',
    lastActualReadStatus: 'A',
  });
  expect(customers[1]).toEqual({
    icp: '0000000002XXCCC',
    customerName: 'The Occupier',
    eventDate: '2014-03-25',
  });
});

test.each([
  ['the old type', 'RETRD', 'CUSIN', []],
  ['the fused type', 'RETRD', 'CUSINRETRD', []],
  ['a version', 'RETRD,', 'RETRD,1.0', []],
  ['a quote that is only text', 'Dog', '"Big" dog', []],
  ['status X', 'G,I', 'G,X', ['1 102 fileStatus']],
  [
    'a finalled date',
    ',,20/03/2014,01234,A,Side',
    ',21/03/2014,20/03/2014,01234,A,Side',
    ['2 574 finalledDate'],
  ],
  ['a comma', 'Dog', '"Dog, loose"', ['2 575 hazards']],
  ['a tilde outside a name', 'Dog', 'Dog~goat', ['2 575 hazards']],
  ['a read with no date', '20/02/2014', '', ['2 101 lastBilledReadDate']],
  ['an estimate as the actual read', 'A\r\nDET', 'E\r\nDET', ['2 102 lastActualReadStatus']],
  ['an ICP twice', '0000000002', '0000000001', ['3 108 icp']],
])('a file with %s', (_, from, to, expected) => {
  expect(DEFAULT_FILE).toContain(from);
  expect(found(DEFAULT_FILE.replace(from, to))).toEqual(expected);
});

test('a trader may have no customers', () => {
  expect(found(lines(DEFAULT_FILE.split('\r')[0].replace(',1,2,', ',1,0,')))).toEqual([]);
});

test('any other file is said to be none of the three', () => {
  expect(check('HDR,RQSWITCHGNT,RETA')).toMatchObject({ protocol: null, faults: [{ code: '570' }] });
  expect(check([1, 2, 0, 3])).toMatchObject({ protocol: null, faults: [{ code: '120' }] });
});
