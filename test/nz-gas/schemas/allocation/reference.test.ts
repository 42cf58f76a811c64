import { expect, test } from 'vitest';
import { validate } from '../../../../schemas/core/validate.ts';
import { RunRequest } from '../../../../schemas/nz-gas/allocation/api.ts';
import {
  AllocationSettings,
  AnnualFactor,
  Contract,
} from '../../../../schemas/nz-gas/allocation/reference.ts';

const fieldsAtFault = (schema, input) => (validate(schema, input).faults ?? []).map(({ field }) => field);
const [gasGates, icps] = [['AAA00100'], ['0000000001NA4AC']];

test.each([
  [{ level: 'default' }, []],
  [{ level: 'gasGate', gasGates }, []],
  [{ level: 'icp', icps }, []],
  [{ level: 'gasGate' }, ['gasGates']],
  [{ level: 'default', icps }, ['icps']],
  [{ level: 'icp', gasGates }, ['gasGates', 'icps']],
])('a contract with %j is at fault in %j', (terms, fields) => {
  expect(fieldsAtFault(Contract, { id: '1100', retailer: 'RETA', tso: 'TSOA', ...terms })).toEqual(fields);
});

test('an annual factor has at most four places', () => {
  expect(fieldsAtFault(AnnualFactor, { gasGate: 'AAA00100', aufg: 1.0153 })).toEqual([]);
  expect(fieldsAtFault(AnnualFactor, { gasGate: 'AAA00100', aufg: '1.01535' })).toEqual(['aufg']);
});

test('thresholds that are not given are those of GAP020 and GAR100', () => {
  expect(AllocationSettings.parse({})).toEqual({
    g1mTouProportion: '0.8',
    g1mMufgBand: '0.1',
    fourMonthReadPercent: '90',
    twelveMonthReadPercent: '100',
  });
});

test('only a special allocation replaces a stage', () => {
  const replacing = (stage) => fieldsAtFault(RunRequest, { period: '2025-07', stage, replaces: 'final' });

  expect([replacing('special'), replacing('final')]).toEqual([[], ['replaces']]);
});
