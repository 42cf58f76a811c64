import { afterAll, beforeAll, expect, test } from 'vitest';
import {
  AU_REFERENCE,
  changeRequest,
  meterData,
  newMirns,
  postman,
  reaches,
  sendAseXml,
  TUESDAY,
  textOf,
} from '../../../support/australia.ts';
import { openMarket } from '../../support/store.ts';

let market;
beforeAll(async () => {
  market = await openMarket({ at: TUESDAY, reference: AU_REFERENCE });
});
afterAll(() => market.close());

test('an in-situ transfer runs from CATSChangeRequest to COM by aseXML alone', async () => {
  const [site] = await newMirns(market, 1);
  const [current, incoming, network] = ['RETA', 'RETB', 'NETA'].map((code) => postman(market.as(code)));

  expect(await sendAseXml(market, 'RETB', 'CATS', changeRequest(site, '0001', '2027-07-13'))).toMatchObject({
    accepted: 1,
    errors: [],
  });
  const [acknowledgement, response] = await incoming();
  expect(acknowledgement.text).toContain('status="Accept"');
  const caseId = `TR-${textOf(response.text, 'RequestID')}`;

  await market.moveClock('2027-07-08T17:00:00+08:00');
  await reaches(market, caseId, 'PEN');
  await market.moveClock('2027-07-15T09:00:00+08:00');
  await sendAseXml(market, 'NETA', 'MDMT', meterData([site, '2027-04-14', '2027-07-14', 5120, 'A']));
  await reaches(market, caseId, 'COM');

  const [toCurrent, toIncoming, toNetwork] = [await current(), await incoming(), await network()];
  const flows = (mail) => mail.map(({ type }) => type);
  expect(flows(toCurrent)).toEqual(['TFR-NOTF-CU', 'TFR-PEND-NOTF', 'TFR-CONF-NOTF']);
  expect(flows(toIncoming)).toEqual(['TFR-PEND-NOTF', 'TFR-CONF-NOTF', 'DSD']);
  expect(flows(toNetwork)).toEqual([
    'TFR-NOTF-NO',
    'TFR-PEND-NOTF',
    'TFR-CONF-NOTF',
    'DSD',
    'TACK',
    'BSCMR-RESP',
  ]);
  expect(textOf(toCurrent[2].text, 'ActualChangeDate')).toBe('2027-07-14');
  expect(textOf(toIncoming[2].text, 'LastModifiedDateTime')).toBe('2027-07-14T10:00:00.000+10:00');

  expect(JSON.stringify([toCurrent, await market.as('RETA').read(`/v1/cases/${caseId}`)])).not.toContain(
    'RETB',
  );
  expect(JSON.stringify([toIncoming, await market.as('RETB').read(`/v1/cases/${caseId}`)])).not.toContain(
    'RETA',
  );
  const holderOn = async (day) =>
    (await market.operator.read(`/v1/au/wa/mirns/${site.mirn}?on=${day}`)).retailer;
  expect([await holderOn('2027-07-13'), await holderOn('2027-07-14')]).toEqual(['RETA', 'RETB']);
});
