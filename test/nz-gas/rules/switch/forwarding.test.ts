import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeRows } from '../../../../rules/core/files/csv.ts';
import { forward, rowsOf } from '../../../../rules/nz-gas/switch/forwarding.ts';
import { SWITCH_MESSAGES } from '../../../../schemas/nz-gas/switch/messages.ts';
import { nz, plusDays } from '../../../support/rules/clock.ts';
import { readMessages } from '../../../support/rules/files.ts';
import { aBody, aMeter, aRegister } from '../../../support/rules/messages.ts';
import { ICP } from '../../../support/rules/register.ts';

const NOW = nz('2027-03-02 09:05:07');
const aMessage = (type, changes, file = null) => ({
  id: 9,
  type,
  sender: 'RETA',
  body: { ...aBody(type), ...changes },
  file,
});

test('each recipient gets a file of its own, named by type and time, under the sender’s reference', () => {
  const message = aMessage('GAW', {}, { name: 'in.txt', userReference: 'Batch 7' });

  expect(forward(message, ['RETB', 'NETA'], NOW)).toMatchObject(
    ['RETB', 'NETA'].map((recipient) => ({
      recipient,
      name: 'GAW20270302090507.txt',
      messageId: 9,
      content: `HDR,RSSWITCHGAW,GREG,${recipient},02/03/2027,09:05:07,1,Batch 7\r\nP,${ICP},RETA,A,\r\n`,
    })),
  );
});

describe('the fields of a message stand in the specification’s order', () => {
  const GNT = {
    unit: '2B',
    number: '14',
    street: 'Rimu Road',
    suburb: 'Tawhiti',
    town: 'Hawera',
    postCode: '0610',
    region: 'Taranaki',
    propertyName: 'The Mill',
    requestedSwitchDate: '2027-03-04',
    consumerName: 'A Lee',
    meterReadingHistory: 'Y',
  };

  test.each([
    ['GNT', GNT, '2B,14,Rimu Road,Tawhiti,Hawera,0610,Taranaki,The Mill,04/03/2027,S,6,GGRP,A Lee,Y'],
    ['GAN', {}, 'AA,02/03/2027'],
    ['GNW', { requesterRole: 'O' }, 'O,CR'],
    ['GAW', { responseCode: 'R' }, 'R'],
    ['GNC', {}, '02/03/2027,M1,U,01300,A,Customer photo'],
    ['GAC', { switchDate: '2027-03-02', responseCode: 'R' }, '02/03/2027,D'],
  ])('in a %s', (type, changes, cells) => {
    const [{ content }] = forward(aMessage(type, { ...changes, userReference: 'ref' }), ['RETB'], NOW);

    expect(content.split('\r\n')[1]).toBe(`P,${ICP},RETA,${cells},ref`);
  });

  test('in a GTN, whose header counts every row', () => {
    const registers = [aRegister(), aRegister({ registerMultiplier: 10, readingType: 'E' })];
    const meters = [aMeter({ registers, userReference: 'east' }), aMeter({ meterIdentifier: 'M2' })];

    const [{ content }] = forward(aMessage('GTN', { meters }), ['RETB'], NOW);

    expect(content.trimEnd().split('\r\n')).toEqual([
      'HDR,RSSWITCHGTN,GREG,RETB,02/03/2027,09:05:07,6,',
      `P,${ICP},RETA,02/03/2027,25,META,2,`,
      `M,${ICP},M1,FRNT,15/02/2027,2.75,2,east`,
      `R,${ICP},1,5,U,01234,A`,
      `R,${ICP},10,5,U,01234,E`,
      `M,${ICP},M2,FRNT,15/02/2027,2.75,1,`,
      `R,${ICP},1,5,U,01234,A`,
    ]);
  });
});

test('whatever message is written to a file reads back the same', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aZ0 ,;|"\'=ā€😀'), maxLength: 12, size: 'max' });
  const date = fc.nat(100_000).map((days) => plusDays('1901-01-01', days));
  const register = fc.record({ switchReading: fc.stringMatching(/^\d{1,12}$/) }).map(aRegister);
  const meter = fc
    .record({
      meterPressure: fc.stringMatching(/^\d{1,6}(\.\d{1,2})?$/),
      lastActualReadingDate: date,
      userReference: text,
      registers: fc.array(register, { maxLength: 3 }),
    })
    .map(aMeter);
  const of = (type, fields) => fc.tuple(fc.constant(type), fc.record({ ...fields, userReference: text }));
  const anyMessage = fc.oneof(
    of('GNT', { unit: text, street: text, consumerName: text, requestedSwitchDate: fc.option(date) }),
    of('GAN', { expectedSwitchDate: date }),
    of('GTN', { switchDate: date, meters: fc.array(meter, { maxLength: 3 }) }),
    of('GNW', { requesterRole: fc.constantFrom('N', 'O', null) }),
    of('GAW', {}),
    of('GNC', { switchDate: date }),
    of('GAC', { switchDate: fc.option(date) }),
  );

  const property = fc.property(anyMessage, ([type, changes]) => {
    const body = SWITCH_MESSAGES[type].schema.parse({ ...aBody(type), ...changes });

    const messages = readMessages(type, writeRows(rowsOf(type, body)));

    expect(messages.map((message) => message.body)).toEqual([body]);
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});
