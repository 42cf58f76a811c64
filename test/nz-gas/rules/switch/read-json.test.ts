import { describe, expect, test } from 'vitest';
import { readSwitchJson } from '../../../../rules/nz-gas/switch/read-json.ts';
import { faultsIn } from '../../../support/rules/faults.ts';
import { aBody, aMeter, aRegister } from '../../../support/rules/messages.ts';
import { ICP } from '../../../support/rules/register.ts';

const read = (type, changes) => readSwitchJson(type, { ...aBody(type), ...changes });

describe('a JSON message', () => {
  test('is tidied: case, spaces, the ICP’s dash, numbers for codes, and blanks for nothing', () => {
    const input = {
      icp: ' 0230994598fd-df1 ',
      switchType: 's',
      allocationGroup: 6,
      profileCode: 'ggrp',
      requestedSwitchDate: null,
      street: ' ',
      consumerName: ' Zoë Māhina ',
    };

    const { subject, body, raw } = readSwitchJson('GNT', input);

    expect(subject).toBe(ICP);
    expect(body).toEqual({ ...aBody('GNT'), consumerName: 'Zoë Māhina' });
    expect(JSON.parse(raw)).toEqual(input);
  });

  test.each([
    ['GNT', 'icp switchType allocationGroup profileCode'],
    ['GAN', 'icp acceptanceCode expectedSwitchDate'],
    ['GTN', 'icp switchDate annualisedConsumption meterOwner'],
    ['GNW', 'icp reasonCode'],
    ['GAW', 'icp responseCode'],
    ['GNC', 'icp switchDate meterIdentifier registerContentCode switchReading readingType basis'],
    ['GAC', 'icp responseCode'],
  ])('that is an empty %s is told of each mandatory field, and what to give', (type, fields) => {
    const { faults } = readSwitchJson(type, {});

    expect(faultsIn(faults)).toEqual(fields.split(' ').map((field) => `101 ${field}`));
    for (const { remedy } of faults) expect(remedy).toMatch(/^(Give|Use) /);
  });

  test('is told of every fault at once, and keeps what its acknowledgement needs', () => {
    const arrival = read('GAN', {
      icp: '0230994598FDDF2',
      acceptanceCode: 'ZZ',
      expectedSwitchDate: '04/03/2027',
      userReference: 'ref-1',
      expectedDate: '2027-03-04',
    });

    expect(arrival).toMatchObject({ subject: '0230994598FDDF2', userReference: 'ref-1' });
    expect(arrival.body).toBeUndefined();
    expect(arrival.faults).toMatchObject([
      { code: '201', field: 'icp' },
      { code: '102', field: 'acceptanceCode', remedy: 'Use one of AA, CO, MP, MU, OC, PD.' },
      { code: '102', field: 'expectedSwitchDate', remedy: expect.stringContaining('YYYY-MM-DD') },
      { code: '103', field: 'expectedDate' },
    ]);
  });

  test('has a nested fault named by its path', () => {
    const registers = [aRegister(), aRegister({ registerMultiplier: 0 })];

    expect(faultsIn(read('GTN', { meters: [aMeter({ registers }), null] }))).toEqual([
      '102 meters[0].registers[1].registerMultiplier',
      '102 meters[1]',
    ]);
  });

  test('holds no more meters than a file could count', () => {
    expect(faultsIn(read('GTN', { meters: Array(99).fill(aMeter()) }))).toEqual([]);
    expect(read('GTN', { meters: Array(100).fill(aMeter()) }).faults).toMatchObject([
      { field: 'meters', remedy: expect.stringContaining('at most 99') },
    ]);
  });

  test.each([[null], [undefined], [[]], [[aBody('GAW')]], ['text'], [7]])(
    'that is %j is asked for an object',
    (input) => {
      expect(readSwitchJson('GAW', input)).toMatchObject({
        subject: null,
        faults: [{ field: null, remedy: expect.stringMatching(/object.*responseCode/) }],
      });
    },
  );

  test('nested thousands deep is refused like any other', () => {
    const userReference = JSON.parse('['.repeat(50_000) + ']'.repeat(50_000));

    expect(faultsIn(read('GAW', { userReference }))).toEqual(['102 userReference']);
  });

  test.each([
    ['a NUL', 'a\0b'],
    ['a lone surrogate', 'a\ud800b'],
    ['a pair that a short quotation would split', `${'a'.repeat(39)}😀`],
  ])('with %s is refused in text that a database can store', (_, text) => {
    const { faults, raw, userReference } = read('GAW', { userReference: text, [text]: 1 });

    expect(faults.map(({ code }) => code)).toEqual(['102', '103']);
    expect(userReference).toBeUndefined();
    for (const stored of [raw, ...faults.flatMap(({ field, message }) => [field, message])]) {
      expect(stored).not.toMatch(/[\p{Cc}\p{Cs}]/u);
    }
  });
});
