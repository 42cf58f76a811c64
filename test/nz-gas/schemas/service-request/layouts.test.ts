import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRows } from '../../../../rules/core/files/csv.ts';
import { readEiep6Json } from '../../../../rules/nz-gas/service-request/arrival.ts';
import { writeEiep6 } from '../../../../rules/nz-gas/service-request/forwarding.ts';
import { readBody } from '../../../../rules/nz-gas/service-request/read-file.ts';
import { isOptional } from '../../../../schemas/core/layouts/field.ts';
import { JOB_TYPES } from '../../../../schemas/nz-gas/service-request/codes.ts';
import { EIEP6_EXAMPLES } from '../../../../schemas/nz-gas/service-request/examples.ts';
import { EIEP6_FAULTS, EIEP6_WARNINGS } from '../../../../schemas/nz-gas/service-request/faults.ts';
import { EIEP6_FILES, EIEP6_JSON, EIEP6_TYPES } from '../../../../schemas/nz-gas/service-request/messages.ts';

test('the tables are as long as the specification’s', () => {
  const widths = Object.values(EIEP6_FILES).map(({ header, details }) =>
    [header, ...Object.values(details)].map(({ fields }) => Object.keys(fields).length + 1),
  );
  expect(widths).toEqual([[39], [27], [83, 16, 8, 6], [31, 14, 7, 6]]);
  expect(Object.keys(JOB_TYPES).join()).toMatch(/^[A-Z]{3}(,[A-Z]{3}){38}$/);
});

test('result codes are from 710 to 749, and none is used twice', () => {
  const codes = Object.values({ ...EIEP6_FAULTS, ...EIEP6_WARNINGS }).map(({ code }) => code);
  expect(codes).toEqual([...new Set(codes)].filter((code) => /^7[1-4]\d$/.test(code)));
});

test.each(EIEP6_TYPES)('the example of %s is well formed', (type) => {
  const caller = { code: 'TEST', roles: EIEP6_FILES[type].senders };
  expect(readEiep6Json(type, EIEP6_EXAMPLES[type], caller)).toMatchObject({ body: EIEP6_EXAMPLES[type] });
});

const instants = fc
  .date({ min: new Date('2001-01-01'), max: new Date('2099-12-31'), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 19));

/** Values of a field's printed format, for its schema to choose among. */
function candidatesOf({ format, codes, label }) {
  if (codes) return fc.constantFrom(...Object.keys(codes));
  if (label === 'ICP Identifier') return fc.stringMatching(/^\d{10}[A-Z]{2}[0-9A-F]{3}$/);
  if (label === 'Emergency Services') return fc.constantFrom('N', 'Y Fire');
  if (format === 'DDMMYYYYHHMMSS') return instants;
  if (format.startsWith('DD')) return instants.map((each) => each.slice(0, 10));
  if (format.startsWith('HH')) return instants.map((each) => each.slice(11));
  const length = Number(/\d+/.exec(format)[0]);
  const digits = fc.stringMatching(
    new RegExp(`^[1-9]\\d{0,${length - 1}}${format.includes('.') ? '\\.\\d' : ''}$`),
  );
  if (format.startsWith('Num')) return digits;
  // Table 1's characters, except for an opening quote, which is written as an apostrophe.
  const text = fc.stringMatching(new RegExp(`^[!#-+\\--~][ -+\\--~]{0,${length - 1}}$`));
  return fc.oneof(digits, text, fc.stringMatching(new RegExp(`^[A-Z]{${length}}$`)));
}

function recordsOf({ fields }, ...without) {
  const entries = Object.entries(fields).filter(
    ([key, { format }]) => format !== 'Null' && !without.includes(key),
  );
  const values = entries.map(([key, field]) => [
    key,
    candidatesOf(field).filter((value) => field.schema.safeParse(value).success),
  ]);
  const requiredKeys = entries.filter(([, field]) => !isOptional(field)).map(([key]) => key);
  return fc.record(Object.fromEntries(values), { requiredKeys });
}

test.each(EIEP6_TYPES)('any %s that is written reads back the same', (type) => {
  const { header, details } = EIEP6_FILES[type];
  const rows = Object.entries(details).map(([row, layout]) =>
    recordsOf(layout, 'number').map((each) => ({ row, ...each })),
  );
  const lists = rows.length > 0 ? fc.array(fc.oneof(...rows), { maxLength: 6 }) : fc.constant([]);
  fc.assert(
    fc.property(recordsOf(header, 'fileType', 'rowCount'), lists, (fields, list) => {
      const body = EIEP6_JSON[type].parse({ ...fields, ...(list.length > 0 && { details: list }) });
      const [first, ...rest] = readRows(writeEiep6(type, body).replaceAll('\r', '')).value;
      expect(readBody(type, first, rest, body.number)).toEqual({ ok: true, value: body });
    }),
    { seed: 6, numRuns: 150 },
  );
});
