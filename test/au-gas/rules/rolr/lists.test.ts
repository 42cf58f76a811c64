import { expect, test } from 'vitest';
import { acknowledge } from '../../../../rules/au-gas/rolr/acknowledgement.ts';
import { listWarnings } from '../../../../rules/au-gas/rolr/check-list.ts';
import { readCustomerList } from '../../../../rules/au-gas/rolr/read-list.ts';
import { rowsOf } from '../../../../rules/core/files/csv.ts';
import { headingsOf } from '../../../../rules/core/files/tables.ts';
import { T900 } from '../../../../schemas/au-gas/rolr/customers.ts';
import { faultsIn, successOf } from '../../../support/rules/faults.ts';
import { RETA } from '../../../support/rules/files.ts';
import { HEADINGS } from './headings.ts';

const ROW = {
  NMI: '5500000278',
  NMI_Checksum: '4',
  Person_Name_Family: 'The Occupier',
  Street_Name_1: 'Listed',
  Site_Address_City: 'Adelaide',
  Site_Address_State: 'SA',
  Site_Address_Postcode: '5000',
  Date_Of_Birth: '1980-02-29',
  RoLR: 'LAST',
  'Average Daily Load': '55',
  'Sensitive Load': 'L',
  Hardship: 'Yes',
};
const SECOND = { NMI: '5500003074', NMI_Checksum: '5' };

function textOf(type, ...rows) {
  const headings = HEADINGS[type].split(',');
  const lines = rows.map((row) => headings.map((heading) => ({ ...ROW, ...row })[heading] ?? '').join());
  return [HEADINGS[type], ...lines, ''].join('\r\n');
}
const read = (text, name = 'list.csv', sender = RETA) =>
  readCustomerList(successOf(rowsOf(Buffer.from(text))), name, sender)?.messages[0];
const located = (faults) => faults.map(({ line, code, field }) => `${line} ${code} ${field}`);

test('T900 has the specification’s columns', () => {
  expect(headingsOf(T900)).toBe(`${HEADINGS.T900}\r\n`);
});

test('a T1010 is known by its 2024 columns, and its codes are kept as the specification writes them', () => {
  expect(read(textOf('T1010', {}))).toMatchObject({
    type: 'T1010',
    subject: 'sa-RETA',
    body: {
      rows: [{ line: 2, customer: { sensitiveLoad: 'Life Support', hardship: 'Y', averageDailyLoad: '55' } }],
    },
  });
});

test('a T1010 with the columns of before May 2024 is refused', () => {
  const { faults } = read(textOf('T900', {}), 'SAGAS_CUSTOMERSITEDETAILSFRB_RETA_LAST_20270706100000.CSV');
  expect(located(faults)).toEqual(['1 101 averageDailyLoad', '1 101 sensitiveLoad', '1 101 hardship']);
});

test('a list saved by a spreadsheet reads as the clean one does', () => {
  const clean = textOf('T900', {});
  const saved = `\uFEFF${clean.replaceAll(',', ';').replace('1980-02-29', '29/02/1980').replaceAll('\r\n', '\n')};;;\n`;
  expect(read(clean).body.rows).toHaveLength(1);
  expect(read(saved).body).toEqual(read(clean).body);
});

test('the market is the name’s, or else the first site’s', () => {
  expect(read(textOf('T900', {}), 'vicgas_customersitedetailsmonthly.csv').subject).toBe('vic-RETA');
  expect(faultsIn(read(textOf('T900', { Site_Address_State: 'NSW' })))).toEqual(['806']);
});

test('faulty rows refuse the list whole, each by line and field', () => {
  const message = read(
    textOf(
      'T900',
      {},
      {},
      { ...SECOND, NMI_Checksum: '6' },
      { Street_Name_1: '', Date_Of_Birth: '1981-02-29' },
    ),
  );
  expect(message.body).toBeUndefined();
  expect(located(message.faults)).toEqual([
    '3 108 mirn',
    '4 3403 checksum',
    '5 101 streetName',
    '5 102 bornOn',
  ]);
  const [{ content }] = acknowledge({
    sender: 'RETA',
    file: { name: 'list.csv' },
    messages: [{ ...message, id: 1 }],
  });
  expect(content.split('\r\n').slice(1, 3)).toEqual([
    'Refused,,,,T900 list.csv,',
    'Error,3,mirn,108,An entry appears twice: 5500000278 is on line 2 too.,Keep one of the two.',
  ]);
});

test('a list with no rows is refused, so that it cannot empty the last one', () => {
  expect(faultsIn(read(textOf('T900'), 'SAGAS.CSV'))).toEqual(['807']);
});

test('only a retailer sends a list, and other files are not taken for one', () => {
  expect(faultsIn(read(textOf('T900', {}), 'list.csv', { code: 'NETA', roles: ['distributor'] }))).toEqual([
    '801',
  ]);
  for (const type of ['T980', 'T1005', 'T1050']) expect(read(textOf(type, {}))).toBeUndefined();
});

test('disagreements with the register are warnings, under INT801’s codes', () => {
  const { body } = read(textOf('T900', { Person_Name_Family: '' }, SECOND));
  expect(located(listWarnings(body, { known: [ROW.NMI], held: ['5500008129'] }))).toEqual([
    '2 3555 mirn',
    '2 3412 familyName',
    '3 3401 mirn',
    'undefined 3556 null',
  ]);
});
