import fc from 'fast-check';
import { expect, test } from 'vitest';
import { regionContext } from '../../../../rules/au-gas/registry/step.ts';
import { EXCHANGES, exchangeOf } from '../../../../schemas/au-gas/exchange/catalogue.ts';
import { fieldsOf } from '../../../../schemas/au-gas/exchange/exchange.ts';
import { numeric } from '../../../../schemas/au-gas/exchange/fields.ts';
import { isOptional } from '../../../../schemas/core/layouts/field.ts';
import { json, mailFor, NOW, readCsv, readXml, refData } from './support.ts';

// Building these is most of the test's time, and few differ.
const built = new Map();
function matching(pattern) {
  if (!built.has(pattern)) built.set(pattern, fc.stringMatching(new RegExp(`^${pattern}$`)));
  return built.get(pattern);
}
const day = fc
  .integer({ min: 0, max: 20_000 })
  .map((days) => new Date(days * 864e5).toISOString().slice(0, 10));
const BY_FORMAT = {
  'YYYY-MM-DD': day,
  YYYYMM: day.map((date) => date.slice(0, 7).replace('-', '')),
  Timestamp: day.map((date) => `${date}T08:05:41+09:30`),
  'HH:MM:SS': matching('[01]\\d:[0-5]\\d:[0-5]\\d'),
};

function candidates({ format, codes, items }, marks) {
  if (items) return fc.array(recordOf(items, marks), { maxLength: 2 });
  if (codes) return fc.constantFrom(...Object.keys(codes));
  if (BY_FORMAT[format]) return BY_FORMAT[format];
  const [size, scale] = format.match(/\d+/g).map(Number);
  if (format.startsWith('Numeric'))
    return matching(`-?[1-9]\\d{0,${size - scale - 1}}${scale ? `(\\.\\d{1,${scale}})?` : ''}`);
  if (format.startsWith('Num')) return matching(`\\d{1,${size}}`);
  const text = matching(`[A-Za-z0-9 ,;"'=${marks}]{1,${Math.min(size, 30)}}`);
  return fc.oneof(text, text, matching(`[0-9]{${Math.min(size, 10)}}`), fc.constantFrom('E2', '05', 'BY'));
}

function recordOf(fields, marks) {
  const values = Object.entries(fields).map(([key, field]) => {
    const value = candidates(field, marks)
      .map((each) => field.schema.safeParse(each).data)
      .filter((each) => each !== undefined);
    return [key, value];
  });
  const requiredKeys = Object.keys(fields).filter((key) => !isOptional(fields[key]));
  return fc.record(Object.fromEntries(values), { requiredKeys, noNullPrototype: true });
}

const FORMS = EXCHANGES.flatMap((exchange) =>
  Object.entries(exchange.forms).map(([region, form]) => [exchange.type, region, form]),
);

test.each(FORMS)('%s in %s reads back as it was written', (type, region, form) => {
  const exchange = exchangeOf(type);
  const record = recordOf(fieldsOf(form), form.as === 'file' ? '' : '<>&é');
  const length = form.as === 'elements' ? { minLength: 1, maxLength: 1 } : { maxLength: 3 };
  const property = fc.property(fc.array(record, length), (rows) => {
    const given = {
      to: 'RETA',
      ...(exchange.answers && { inReplyTo: 'T-1' }),
      ...(form.as === 'elements' ? rows[0] : { rows }),
    };
    const message = { id: 7, receivedAt: NOW, ...json(type, region, 'NETA', given) };
    expect(message.faults).toBeUndefined();
    const shares = new Map([['RETA', message.body.rows]]);
    const [{ name, content }] = mailFor({
      ...regionContext({ refData, region }, NOW),
      exchange,
      form,
      message,
      shares,
    });
    const read = form.as === 'file' ? readCsv('NETA', name, content) : readXml('NETA', content);
    expect([read.faults, read.type, read.body?.to, read.body?.rows]).toEqual([undefined, type, 'RETA', rows]);
  });
  fc.assert(property, { seed: 7, numRuns: 6 });
});

// Counted from the specifications' tables.
test.each([
  ['METER-DATA', 'sa', 24],
  ['SITE-ADDRESS', 'sa', 29],
  ['CUSTOMER-DETAILS', 'sa', 17],
  ['TARIFF-V', 'sa', 21],
  ['TARIFF-D', 'sa', 17],
  ['TARIFF-H', 'wa', 25],
  ['EXCLUDED-SERVICES', 'wa', 20],
  ['DISPUTE', 'wa', 10],
  ['DISPUTE-RESOLUTION', 'wa', 10],
  ['PAYMENT-ADVICE', 'wa', 8],
  ['T46', 'vic', 24],
  ['T46', 'wa', 25],
  ['INTERVAL-DATA', 'wa', 31],
  ['INTERVAL-DATA', 'sa', 29],
  ['T289', 'vic', 6],
  ['T289', 'sa', 9],
  ['T299', 'vic', 32],
  ['T330', 'vic', 5],
  ['T330', 'sa', 6],
  ['T333', 'sa', 9],
  ['T356', 'vic', 9],
])('%s in %s has %i columns', (type, region, count) => {
  expect(Object.keys(fieldsOf(exchangeOf(type).forms[region]))).toHaveLength(count);
});

const fiveThree = numeric('Example', 5, 3, true);
const readCell = (field, cell) => field.schema.safeParse(field.fromCell(cell)).data;

test.each(['12.345', '12.000', '0', '-12.345', '12', '12.100', '12.0'])(
  '%s is a Numeric(5,3), and is kept as written',
  (cell) => {
    expect(readCell(fiveThree, cell)).toBe(cell);
  },
);

test.each(['1,200', '12-', '12.345678', '123456.78', '+1', '$1', '1 2'])('%s is no Numeric(5,3)', (cell) => {
  expect(readCell(fiveThree, cell)).toBeUndefined();
});

test('a spreadsheet’s padding is dropped, unless it could be thousands', () => {
  expect(['007', '7.0', '7.000'].map((cell) => readCell(numeric('Whole', 7), cell))).toEqual([
    '7',
    '7',
    undefined,
  ]);
  expect(['1.50000', '1,5'].map((cell) => readCell(fiveThree, cell))).toEqual(['1.500', '1.5']);
});
