import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readingOf } from '../../../../rules/nz-gas/allocation/folder/reading.ts';
import { checkEiepFile } from '../../../../rules/nz-gas/exchange/check.ts';
import { checkUpload, readMarketFile } from '../../../support/rules/read-file.ts';
import { anAuMarket } from '../../../support/rules/sites.ts';
import { SAMPLES } from '../../../support/samples.ts';

const refData = anAuMarket();
const sample = (file) => SAMPLES.find(({ name }) => name.startsWith(file));
const respelled = (file, respell) => Buffer.from(respell(String(sample(file).bytes)));
const read = (file, respell) => readMarketFile(respelled(file, respell), { ...sample(file), refData });
const bodies = ({ messages }) =>
  JSON.stringify(messages.flatMap(({ body, parts = [] }) => [body, ...parts.map((part) => part.body)]));
const withCommas = (text) => text.replaceAll(',', ';').replace(/(?<=\d)\.(?=\d)/g, ',');
const replacing = (plain, spelling) => (text) => text.replace(plain, spelling);

test.each([
  ['GAS040', 'a thousands separator', replacing('1736.795', '"1,736.795"')],
  ['GAS040', 'an exponent', replacing('1736.795', '1.736795E+03')],
  ['GAS040', 'semicolons and decimal commas', withCommas],
  ['GAS050', 'semicolons and decimal commas', withCommas],
  ['GAS030', 'thousands separators', (text) => text.replace(/(\d+)(000\.000)/g, '"$1,$2"')],
  ['RQSWITCHGTN', 'exponents', (text) => text.replace(',25,', ',2.5E+01,').replace('2.75', '2.75E+00')],
  ['RQMETMAINT', 'semicolons and decimal commas', withCommas],
  ['MDPCTR', 'thousands separators', replacing('202707', '"202,707.0"'), replacing('202707', '202707.0')],
  ['MeterDataNotification', 'a thousands separator', replacing('"5120"', '"5,120"')],
  [
    'SAGAS_HEATINGVALUEDATA',
    'a decimal comma',
    (text) => withCommas(text.replace(/12(?=\s*$)/, '38.125')),
    replacing(/12(?=\s*$)/, '38.125'),
  ],
  ['SVREQST', 'a decimal comma', replacing('12.50', '"12,50"')],
])('%s with %s is the same message as the plain file', (file, _, respell, plainly = (text) => text) => {
  expect(respelled(file, respell)).not.toEqual(respelled(file, plainly));
  expect(
    checkUpload(sample(file).name, respelled(file, respell), { sender: sample(file).sender.code }).faults,
  ).toEqual([]);
  expect(bodies(read(file, respell))).toBe(bodies(read(file, plainly)));
});

test('GAS030 with semicolons reads three digits after a comma as decimals', () => {
  const smaller = (text) => text.replaceAll(',3000.000', ',100.125').replace('93000.000', '3103.875');
  const { submission } = readingOf(respelled('GAS030', (text) => withCommas(smaller(text)))).value;
  expect(submission.faults).toEqual([]);
  expect(submission.series[0].entries.map(([, energy]) => energy)).toEqual(Array(31).fill('100.125'));
});

test.each([
  ['a file of commas', replacing('1736.795', '"1,736"')],
  [
    'a file of semicolons that also has points',
    (text) => text.replaceAll(',', ';').replace('1736.795', '1,736'),
  ],
])('1,736 GJ in %s is refused at its line', (_, respell) => {
  expect(checkUpload('GAS040.csv', respelled('GAS040', respell), {}).faults).toMatchObject([
    {
      line: 2,
      field: 'consumption',
      message: expect.stringContaining('decimal mark or a thousands separator'),
    },
  ]);
});

const TITLE = '"Sent by Jo; checked by Sam",,\r\nExported,03/08/2025,09:00\r\n,,\r\n';
const HEADED = SAMPLES.filter(({ bytes }) => /^(HDR|Daily Delivery)/.test(bytes));

test.each(HEADED.map((each) => [each.name, each]))('a title above %s is passed over', (name, { bytes }) => {
  const { warnings: _, ...plain } = checkUpload(name, bytes, {});
  expect(plain.type).not.toBeNull();
  const lines = plain.faults.map((found) => ({ ...found, ...(found.line && { line: found.line + 3 }) }));
  expect(checkUpload(name, Buffer.from(TITLE + bytes), {})).toMatchObject({ ...plain, faults: lines });
});

test('`linepack allocate` passes over titles too, in an archive as well', () => {
  const titled = (file) => respelled(file, (text) => TITLE + text);
  expect(readingOf(titled('GAS040')).value).toMatchObject({ records: 3, submission: { faults: [] } });
  const archive = Buffer.from(zipSync({ 'a.csv': titled('GAS030') }));
  expect(readingOf(archive).value).toMatchObject({ records: 31, submission: { faults: [] } });
});

test('an EIEP file goes on as it came, so its sender is warned of a title and of each spelling', () => {
  const respell = (text) => TITLE + text.replace('123456,', '"123,456",').replace('0.0457', '4.57E-02');
  const { faults, warnings, consumption } = checkEiepFile(respelled('EIEP1.txt', respell));
  expect(faults).toEqual([]);
  expect(consumption.rows).toMatchObject([{ units: '123456', rate: '0.0457' }]);
  expect(warnings.map(({ line, code, field }) => [line, code, field])).toEqual([
    [1, '627', null],
    [5, '627', 'units'],
    [5, '627', 'rate'],
  ]);
});
