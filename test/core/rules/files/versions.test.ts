import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkUpload } from '../../../support/rules/read-file.ts';
import { SAMPLES } from '../../../support/samples.ts';

const NAME = 'RETA_G_NETA_ICPMMAB_202611_20261202_2.TXT';
const VERSION_10 = readFileSync(
  new URL(`../../../../fixtures/nz-gas/exchange/${NAME}`, import.meta.url),
  'utf8',
);

function check(file, ...changes) {
  const text = String(SAMPLES.find(({ name }) => name === file).bytes);
  return checkUpload(file, Buffer.from(changes.reduce((so, [from, to]) => so.replace(from, to), text)), {});
}
const naming = (code, words) => ({ code, field: 'version', message: expect.stringContaining(words) });

test('an EIEP1 file of version 10 is told of its version, and of nothing else', () => {
  expect(checkUpload(NAME, Buffer.from(VERSION_10), {}).faults).toMatchObject([
    { ...naming('576', 'version 10 of EIEP1, and Linepack reads version 6'), line: 1 },
  ]);
});

test('a type of EIEP1 file that only later versions have passes unchecked, and is told why', () => {
  const later = (text) => text.replace('ICPMMAB', 'ICPMMRM').replace('10.0', '11.1');
  expect(checkUpload(later(NAME), Buffer.from(later(VERSION_10)), {})).toMatchObject({
    faults: [],
    warnings: [naming('576', 'version 11.1 of EIEP1')],
  });
});

const ONE_MORE_FIELD = [/^HDR.*/, '$&,a,b,c,d,e,f'];

test.each([
  ['SVFAULT.csv', ['SVFAULT,11', 'SVFAULT,12'], ONE_MORE_FIELD, 'version 12 of EIEP6'],
  ['SVUPDATE.csv', ['SVUPDATE,11', 'SVUPDATE,10.1'], ONE_MORE_FIELD, 'version 10.1 of EIEP6'],
  ['retailer-default.csv', ['RETRD,', 'RETRD,2.0'], ONE_MORE_FIELD, 'version 2 of the retailer default file'],
  ['EIEP14B.csv', ['PRCSCHD,1', 'PRCSCHD,3'], ONE_MORE_FIELD, 'version 3 of EIEP14B'],
  ['EIEP14B.json', [/"Version": [\d.]+/, '"Version": 3'], ['{', '{"Novelty": 1,'], 'version 3 of EIEP14B'],
])('%s of another version is refused for that, or warned if it fits', (file, restated, misfit, words) => {
  expect(check(file, restated, misfit).faults).toMatchObject([naming('576', words)]);
  const fitting = check(file, restated);
  expect(fitting.faults).toEqual([]);
  expect(fitting.warnings).toContainEqual(expect.objectContaining(naming('628', words)));
  expect(check(file, misfit).faults[0].code).toMatch(/^(103|126)$/);
});

test.each([
  ['CATSChangeRequest.xml', /<ase:ChangeReasonCode>.*/],
  ['CUSTOMER-DETAILS.xml', /<RecordCount>.*?<\/RecordCount>/],
])('%s that lacks a field is told of its version, if that is not Linepack’s', (file, field) => {
  const restated = [/(?<=[<:]C\w+ version=")r\d+/, 'r40'];
  expect(check(file, restated, [field, '']).faults[0].remedy).toContain('its version, "r40"');
  expect(check(file, [field, '']).faults[0].remedy).not.toContain('version');
  expect(check(file, restated).faults).toEqual([]);
});
