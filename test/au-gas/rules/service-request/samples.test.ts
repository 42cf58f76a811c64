import { expect, test } from 'vitest';
import { readXml } from '../../../../rules/au-gas/asexml/xml.ts';
import { aseXml } from '../../../support/asexml.ts';
import { letter } from '../../../support/rules/sites.ts';
import { aDesk, anOrder, FULL_ORDER, NO_MIRN } from './desk.ts';
import * as samples from './samples.ts';

const NEW_MIRN = { mirn: '5510419959', checksum: 1 };
const RESIDENTIAL = '<CustomerCharacterisation>Metropolitan Residential</CustomerCharacterisation>';

function upload(desk, from, group, body, { market = 'SAGAS', id } = {}) {
  const to = from === 'RETA' ? 'NETA' : 'RETA';
  return desk.upload(from, aseXml(from, group, body, { market, to, ids: [id] }));
}

const tree = ({ name, attributes, children, text }) => [name, attributes, text.trim(), children.map(tree)];
const transactionIn = (xml) => tree(readXml(xml).value.root.children[1].children[0].children[0]);

test('the meter fix, its Initial and the SA closure are passed on whole', () => {
  const desk = aDesk({ region: 'sa' });
  const request = (more) => samples.orderRequest(samples.ADDRESS, 'MFX', 'A3798798', more);
  const closure = (codes) => samples.orderResponse(NEW_MIRN, 'MFX', 'A3798798', samples.saClosure(codes));

  // As printed, the request lacks a field that SA requires, and the closure has the codes of no job.
  expect(upload(desk, 'RETA', 'SORD', request())).toEqual(['3616 characterisation']);
  expect(letter(desk.mail(), 'RETA', 'TACK')).toMatch(/status="Reject".*3616/s);
  for (const [from, body, to, flow, found] of [
    ['RETA', request(RESIDENTIAL), 'NETA', 'SO-REQ', []],
    ['NETA', samples.orderResponse(NEW_MIRN, 'MFX', 'A3798798'), 'RETA', 'SO-RESP', []],
    ['NETA', closure('10-12'), 'RETA', 'SO-RESP', ['3626 newMeter']],
  ]) {
    expect(upload(desk, from, 'SORD', body)).toEqual(found);
    const mail = desk.mail();
    expect(letter(mail, from, 'TACK')).toContain('status="Accept"');
    expect(letter(mail, to, flow)).toContain('xsi:type="ase:GasServiceOrderType"');
    expect(transactionIn(letter(mail, to, flow))).toEqual(transactionIn(aseXml(from, 'SORD', body)));
  }
  expect(desk.request()).toMatchObject({
    stage: 'completed',
    priority: 'D',
    providerReference: 'WR-7564537',
  });
  expect(upload(desk, 'NETA', 'SORD', closure('15-78-31'))).toEqual(['3635 code1']);
});

test('an order in aseXML must say when the customer’s record was opened', () => {
  const desk = aDesk({ region: 'sa' });
  const unstamped = samples.orderRequest(desk.named, 'AML', 'A1').replace(/<DateTimeCSR.*Transaction>/s, '');

  expect(upload(desk, 'RETA', 'SORD', unstamped)).toEqual(['201 accessedAt', '201 processedAt']);
});

test('the WA closure needs a job that WA uses, and the meter’s position', () => {
  const desk = anOrder('SCR', {}, { ...FULL_ORDER, ...NO_MIRN, state: 'WA', to: 'NETA' });
  const close = (job, closure) =>
    upload(desk, 'NETA', 'SORD', samples.orderResponse(NEW_MIRN, job, 'SO1', closure), { market: 'WAGAS' });
  const placed = '</MasterData><SiteData><MeterPosition>FH</MeterPosition></SiteData>';

  expect(close('MFX', samples.waClosure('10-12'))).toEqual(['3673 job']);
  expect(close('SCR', samples.waClosure('10-78'))).toEqual(['201 meterPosition']);
  expect(close('SCR', samples.waClosure('10-78').replace('</MasterData>', placed))).toEqual([
    '3631 nextScheduledReadDate',
  ]);
  expect(desk.stage()).toBe('completed');
});

test('the four special read messages end in a cancellation', () => {
  const desk = aDesk();
  const send = (from, body, id) => [upload(desk, from, 'MDMT', body, { market: 'WAGAS', id }), desk.stage()];

  expect([
    send('RETA', samples.readRequest(desk.named, 'New'), 'ALS-TXN-46735'),
    send('NETA', samples.readResponse(desk.named, 'Initial'), 'ALN-TXN-12345'),
    send('RETA', samples.readRequest(desk.named, 'Cancel'), 'ALS-TXN-99999'),
    send('NETA', samples.readResponse(desk.named, 'Closure'), 'ALN-TXN-67891'),
  ]).toEqual(['sent', 'accepted', 'accepted', 'cancelled'].map((stage) => [[], stage]));
  expect(desk.mail().at(-1).content).toMatch(
    /transactionID="ALN-TXN-67891".*initiatingTransactionID="ALS-TXN-99999"/s,
  );
  expect(send('RETA', samples.readRequest({ mirn: '3746584765', checksum: 2 }, 'New'))[0]).toContain(
    '3662 checksum',
  );
});

test.each(['Over Estimate', 'No Change'])(
  'the verification response %s completes its request',
  (adjustment) => {
    const desk = aDesk({ region: 'sa' }).read('2027-07-01');
    const read = { index: '200', readDate: '2027-07-01' };
    desk.send('RETA', 'verifications', {
      ...desk.named,
      ...read,
      number: 'R54326',
      investigation: 'Customer Query',
    });

    expect([
      upload(desk, 'NETA', 'MDMT', samples.verifyResponse(desk.named, adjustment)),
      desk.stage(),
    ]).toEqual([[], 'completed']);
  },
);
