import { expect, test } from 'vitest';
import { anOrder, FULL_ORDER, NEW_METER } from '../../../au-gas/rules/service-request/desk.ts';
import { deskOf, FAULT, FIELD_JOB } from '../../../nz-gas/rules/service-request/desk.ts';

test.each([FAULT, FIELD_JOB])('EIEP$name passes on a status whose details have changed', (protocol) => {
  const desk = deskOf(protocol).reach('AC');
  const corrected = { additionalInformation: 'Side gate' };

  expect([desk.report('AC', corrected), desk.report('AC', corrected)]).toEqual([[], ['701 null']]);
  expect(desk.recipients()).toEqual([protocol.provider, 'RETA', 'RETA']);
  expect(desk.notes.at(-1).summary).toMatch(/^Corrected: /);
});

test('a closure stored with no digest is passed on again rather than taken for a repeat', () => {
  const desk = deskOf(FIELD_JOB).reach();
  expect(desk.report('CM', { closureCode: 'REL' })).toEqual([]);
  delete desk.requests[0].reports[0].digest;

  expect(desk.report('CM', { closureCode: 'REL' })).toEqual([]);
  expect(desk.recipients()).toEqual(['META', 'RETA', 'RETA']);
});

test('a corrected meter change reaches the retailer and the register, and meets no deadline twice', () => {
  const desk = anOrder('MCH', { region: 'sa' }, FULL_ORDER);
  const closure = { ...NEW_METER, removedMeter: desk.details().meterNumber, completedOn: '2027-07-06' };
  expect(desk.complete('10-06', closure)).toEqual([]);
  const duties = desk.duties();

  expect(desk.at('30').complete('10-06', { ...closure, newMeter: 'M4321' })).toEqual([]);
  expect([desk.details().meterNumber, desk.duties()]).toEqual(['M4321', duties]);
  expect(desk.told()).toEqual(['RETA SO-RESP', 'RETA SO-RESP']);
});

test('a correction leaves the register with the meter that later work fitted', () => {
  const desk = anOrder('MCH', { region: 'sa' }, FULL_ORDER);
  const first = { ...NEW_METER, removedMeter: desk.details().meterNumber, completedOn: '2027-07-06' };
  desk.complete('10-06', first);
  desk.at('8').order('MCH', { ...FULL_ORDER, number: 'SO2' });
  expect(desk.complete('10-06', { ...NEW_METER, newMeter: 'M9999' })).toEqual([]);

  expect(desk.complete('10-06', { ...first, number: 'SO1', newMeter: 'M4321' })).toEqual([]);
  expect(desk.details().meterNumber).toBe('M9999');
});

test('a status dated long before its request is passed on with a warning', () => {
  const desk = deskOf(FIELD_JOB).reach();
  expect(desk.report('CM', { closureCode: 'REL', statusDate: '1999-01-01' })).toEqual(['742 statusDate']);
});
