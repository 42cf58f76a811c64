import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeEiep14bCsv, writeEiep14bJson } from '../../../../rules/nz-gas/exchange/eiep14b/write.ts';
import { EIEP14B_CSV as CSV, UUID } from '../../../support/giep.ts';
import { check, found } from './found.ts';

const toJson = (text) => writeEiep14bJson(check(text).product);
const toCsv = (text) => writeEiep14bCsv(check(text).product);
const PLAN = 'Retailers[0].CustomerGroups[0].Plans[0]';

function changed(change) {
  const root = JSON.parse(toJson(CSV));
  const [retailer] = root.Retailers;
  change({ root, retailer, plan: retailer.CustomerGroups[0].Plans[0] });
  return JSON.stringify(root);
}

test('JSON has the tables’ names, nesting and types, and counts tariffs', () => {
  const { Retailers, ...header } = JSON.parse(toJson(CSV));
  expect(header).toMatchObject({ Type: 'HDR', FileType: 'PRCSCHD', Version: 1, RecordCount: 4 });
  const [{ Attributes, Schedules, TariffTypes, TariffRegions, CustomerGroups }] = Retailers;
  expect(Attributes[0]).toEqual({
    Type: 'ATTRIBUTE',
    AttributeId: 'AT_home',
    Attribute: 'ANZSIC',
    TextValue: '000000',
  });
  expect(Schedules[0]).toMatchObject({ DaylightSavings: 1, StartTime: '21:00', EndTime: '24:00' });
  expect(TariffTypes[2]).toMatchObject({
    'RCC-POA': [
      ['UN', 24],
      ['CN', 16],
    ],
    ScheduleIds: ['SC_EARLY', 'SC_LATE'],
  });
  expect(TariffRegions[0].Networks[0]).toMatchObject({ Network: 'CKHK', NSP: ['CPK0331CKHK'] });
  expect(CustomerGroups[0].Plans[0].Tariffs[1]).toEqual({
    Type: 'TARIFF',
    Tariff: 'FIXED',
    TariffRegionId: 'TR_ALL',
    TariffTypeId: 'TT_FIXED',
    Rate: 2.27,
    AttributeIds: ['AT_NEW'],
  });
});

test.each([
  ['a bare offset', '+12:00', '+12'],
  ['a space before the time, and no colon in the offset', 'T12:23:45+12:00', ' 12:23:45+1200'],
  ['times with seconds', '21:00,24:00', '21:00:00,24:00:00'],
  ['times with a point', '21:00,24:00', '21.00,24.00'],
  ['a short row', 'Day,B,,,', 'Day,B,,'],
  ['a count that takes in the header', ',19,', ',20,'],
  ['a padded rate', '2.15', '2.1500'],
])('CSV with %s is the same plan', (_, from, to) => {
  expect(CSV).toContain(from);
  expect(toCsv(CSV.replace(from, to))).toBe(CSV);
});

test.each([
  ['a misspelt schedule', 'UN-24,SC_DAY', 'UN-24,SC_D_AY', ['11 590 ScheduleIds']],
  ['a region cut short', 'DAY,TR_ALL', 'DAY,TR', ['19 590 TariffRegionId']],
  ['a code in the numeric slot', 'ANZSIC,,,000000,', 'ANZSIC,,000000,', ['3 102 NumValue']],
  ['an id used twice', 'SC_EARLY,1', 'sc_late,1', ['8 108 ScheduleId', '12 590 ScheduleIds']],
  ['two rates on 31 May', '2026-06-01', '2026-05-31', ['18 592 Tariff']],
  ['a start with no date', '2026-06-01', '', ['6 101 DateValue', '18 592 Tariff']],
  ['a start that is no date', '2026-06-01', '46174', ['6 102 DateValue']],
  ['a window over midnight', '21:00,24:00', '21:00,07:00', ['7 591 EndTime']],
  ['times with no daylight flag', 'SC_DAY,1', 'SC_DAY,', ['9 101 DaylightSavings']],
  ['an unknown day', '07:00,21:00,,', '07:00,21:00,MON FUN,', ['9 102 DayType']],
  ['25 hours of supply', 'CN-16', 'CN-25', ['12 102 RCC-POA']],
  ['a plan that ends first', '2025-11-15,', '2025-11-15,2025-11-14', ['16 572 EndDate']],
  ['a wrong count', ',19,', ',4,', ['1 124 RecordCount']],
  ['two plans and no customer', 'CUSTOMER,Homes,AT_CUT AT_HOME', 'PLAN,P,Other', ['573', '16 573']],
  ['a tariff group', 'NETWORK,', 'TARIFFGROUP,', ['573', '14 125 recordType']],
  ['a new attribute', 'ANZSIC', 'PET_FEE', ['3 623 Attribute']],
  ['a claw back', 'ANZSIC', 'CLAW_BACK', []],
])('CSV with %s', (_, from, to, expected) => {
  expect(found(CSV.replace(from, to))).toEqual(expected);
});

test.each([
  ['the count of detail records', ({ root }) => Object.assign(root, { RecordCount: 19 })],
  ['pairs as strings', ({ retailer }) => Object.assign(retailer.TariffTypes[1], { 'RCC-POA': ['UN-24'] })],
  ['nulls and empty lists', ({ plan }) => Object.assign(plan, { EndDate: null, AttributeIds: [] })],
  [
    'the network in the plan',
    ({ plan, retailer }) => Object.assign(plan, { Networks: retailer.TariffRegions[0].Networks.splice(0) }),
  ],
])('JSON with %s is the same plan', (_, change) => {
  expect(toCsv(changed(change))).toBe(CSV);
});

test('JSON may have the example’s names, any letter case, exponents, and no header', () => {
  const json = toJson(CSV)
    .replace('"PlanId"', '"Plan"')
    .replace(/"(TariffRegion|TariffType)Id"(?=.*\n.*"(TariffTypeId|Rate)")/g, '"$1"')
    .replace('"Retailers"', '"retailers"')
    .replace('0.2855', '2.855e-1');
  expect(json).toContain('"TariffRegion"');
  expect(toCsv(json)).toBe(CSV);
  const bare = JSON.stringify({ Retailers: JSON.parse(toJson(CSV)).Retailers });
  expect(toCsv(bare)).toBe(CSV.replace(/.*/, 'HDR,PRCSCHD,,,,,,,,19,,,,,'));
});

test.each([
  [({ plan }) => Object.assign(plan.Tariffs[2], { Rate: 'cheap' }), [`102 ${PLAN}.Tariffs[2].Rate`]],
  [({ plan }) => Object.assign(plan, { Colour: 'red', Type: 'TARIFF' }), [`103 ${PLAN}`, `102 ${PLAN}.Type`]],
  [({ plan }) => Object.assign(plan, { Plan: 'Again' }), [`108 ${PLAN}.PlanId`]],
  [({ plan }) => plan.Tariffs.push(7), [`102 ${PLAN}.Tariffs[4]`]],
  [({ plan }) => Object.assign(plan, { Tariffs: {} }), [`102 ${PLAN}.Tariffs`, '124 RecordCount', '573']],
])('a fault in JSON is given its path (%#)', (change, expected) => {
  expect(found(changed(change))).toEqual(expected);
});

test('broken JSON is given its line, and a huge file is refused unread', () => {
  expect(found(toJson(CSV).replace('"PRCSCHD",', '"PRCSCHD"'))).toEqual(['4 102']);
  expect(found(CSV + 'x'.repeat(2 ** 20))).toEqual(['105']);
});

test('the name ends in the header’s UUID', () => {
  expect(found(CSV, `RETA_E_RETB_PRCSCHD_202605_20260522_${UUID}.TXT`)).toEqual([]);
  expect(found(CSV, 'RETA_E_RETB_PRCSCHD_202605_20260522_1.TXT')).toEqual(['1 571 Uniquifier']);
});

test('any plan goes from CSV to JSON and back unchanged, to the last digit', () => {
  const number = (whole, places) =>
    fc.stringMatching(new RegExp(`^-?[1-9]\\d{0,${whole - 1}}(\\.\\d{0,${places - 1}}[1-9])?$`), {
      size: 'max',
    });
  const unit = fc.constantFrom(...'ab 1,,""\\;:{}ā=', '"Rate": "1"', '1e5');
  const words = fc.string({ unit, minLength: 1, maxLength: 30 }).map((text) => text.trim() || 'a');
  const cell = (text) => (/[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const additions = fc.array(fc.tuple(number(12, 8), words, number(6, 6)), { maxLength: 5 });
  fc.assert(
    fc.property(additions, (added) => {
      const attributes = added.map(
        ([value, text], n) => `ATTRIBUTE,A${n},EXIT_FEE,,${value},,${cell(text)}\r\n`,
      );
      const tariffs = added.map(([, , rate], n) => `TARIFF,T${n},,TT_DAY,${rate},A${n} AT_CUT\r\n`);
      const csv =
        CSV.replace(',19,', `,${19 + 2 * added.length},`).replace(
          'SCHEDULE',
          () => `${attributes.join('')}SCHEDULE`,
        ) + tariffs.join('');
      const json = toJson(csv);
      for (const [value] of added) expect(json).toContain(`"NumValue": ${value},`);
      expect(
        JSON.parse(json)
          .Retailers[0].Attributes.slice(4)
          .map(({ Description }) => Description),
      ).toEqual(added.map(([, text]) => text));
      expect(toCsv(json)).toBe(csv);
    }),
    { seed: 14, numRuns: 60 },
  );
});
