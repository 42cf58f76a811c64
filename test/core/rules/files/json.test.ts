import { describe, expect, test } from 'vitest';
import { readJson } from '../../../../rules/core/files/json.ts';
import { faultsIn, successOf } from '../../../support/rules/faults.ts';

describe('a JSON file', () => {
  test('is read as Windows saves it', () => {
    expect(successOf(readJson(Buffer.from('\ufeff{\r\n"name": "Kōwhai"\r\n}', 'utf16le')))).toEqual({
      name: 'Kōwhai',
    });
  });

  test.each([
    ['a comma before a brace', '{\r\n"a": 1,\r\n}', 3],
    ['a comma before a bracket', '{\n"a": [1,\n],\n"b": 2\n}', 3],
    ['a comment', '\n// exported\n{}', 2],
    ['a bare word', '{\n"a": NaN,\n"b": 2\n}', 2],
    ['a missing comma', '{\n"a": 1\n"b": 2\n}', 3],
    ['an early end', '{\n"a": [', 2],
    ['nothing', '', 1],
  ])('with %s is refused at its line, in a message of one line', (_, text, line) => {
    const result = readJson(Buffer.from(text));

    expect(faultsIn(result)).toEqual([`102 line ${line}`]);
    expect(result.faults[0].message).not.toContain('\n');
  });
});
