import { expect, test } from 'vitest';
import { textOf } from '../../../support/asexml.ts';
import { letter } from '../../../support/rules/sites.ts';
import { aTransfer, aTransferSite, EARLIEST } from '../../../support/rules/transfers.ts';

const valuesOf = (xml, ...names) => names.map((name) => textOf(xml, name));
const addressing = (xml) => valuesOf(xml, 'Role', 'RoleStatus', 'Participant', 'ChangeStatusCode');

test('ICD 8.1.7: the network operator learns who is asking, and the current user gets nil', () => {
  const site = aTransferSite();
  site.request();
  const mail = site.mail();
  const toCurrent = letter(mail, 'RETA', 'TFR-NOTF-CU');
  expect(addressing(letter(mail, 'NETA', 'TFR-NOTF-NO'))).toEqual(['NO', 'C', 'RETB', 'REQ']);
  expect(addressing(toCurrent)).toEqual(['USER', 'C', undefined, 'REQ']);
  expect(toCurrent).toContain('<Participant xsi:nil="true"/>');
  expect(toCurrent).toContain('transactionDate="2027-07-06T12:00:00.000+10:00"');
  expect(valuesOf(toCurrent, 'RequestID', 'ChangeReasonCode', 'ProposedDate', 'NMI')).toEqual([
    '1',
    '0001',
    EARLIEST,
    site.named.mirn,
  ]);
  expect(valuesOf(letter(mail, 'RETB', 'TFR-NOTF-IU'), 'RequestID', 'Code')).toEqual(['1', '0']);
});

test.each([
  ['wa', 'RETB', undefined],
  ['sa', 'RETA', 'RETB'],
])(
  'ICD 8.1.11: on completion in %s the incoming user is told of %s, and the current user of %s',
  (region, toIncoming, toCurrent) => {
    const site = aTransfer('PEN', { region });
    site.at('2027-07-20').read('2027-07-19');
    const mail = site.mail();
    const to = (party) => letter(mail, party, 'TFR-CONF-NOTF');
    expect(['RETB', 'RETA', 'NETA'].map((party) => addressing(to(party)))).toEqual([
      ['USER', 'N', toIncoming, 'COM'],
      ['USER', 'C', toCurrent, 'COM'],
      ['NO', 'C', 'RETB', 'COM'],
    ]);
    expect(valuesOf(to('RETA'), 'ActualChangeDate', 'ProposedDate')).toEqual(['2027-07-19', undefined]);
  },
);

test('cl 53(2): the new user gets all the standing data, and the network operator what changed', () => {
  const site = aTransfer('PEN');
  site.at('2027-07-14').read(EARLIEST);
  const mail = site.mail();
  const [whole, changed] = ['RETB', 'NETA'].map((to) => letter(mail, to, 'DSD'));
  const parties = (xml) =>
    [...xml.matchAll(/<Party>(\w+)<\/Party>\s*<Role>(\w+)/g)].map(([, party, role]) => `${role} ${party}`);
  expect([parties(whole), parties(changed)]).toEqual([['ROLR LAST', 'NO NETA', 'USER RETB'], ['USER RETB']]);
  expect(
    valuesOf(
      whole,
      'TransmissionZone',
      'HeatingValueZone',
      'MIRNStatus',
      'SmallUseCustomer',
      'SupplyPointCode',
      'BaseLoad',
    ),
  ).toEqual(['11', '061', 'Commissioned', 'true', 'Basic', undefined]);
  expect(changed).toContain('<DataChangeReasonCode description="Transfer">DCR001<');
  expect(changed).not.toContain('MasterData');
});

test('ICD 8.1.9: the incoming user is told who objected and when, and then that it is withdrawn', () => {
  const site = aTransfer('REQ').at('2027-07-07');
  const objectionIn = (flow) => {
    const xml = letter(site.mail(), 'RETB', flow);
    return [
      textOf(xml, 'ChangeStatusCode'),
      ...valuesOf(
        xml.split('<Objection>')[1],
        'Participant',
        'ObjectionID',
        'ObjectionAction',
        'Role',
        'ObjectionCode',
        'ObjectionDate',
      ),
    ];
  };
  site.object();
  expect(objectionIn('TFR-OBJ-NOTF-IU')).toEqual([
    'OBJ',
    'NETA',
    '2',
    'Raised',
    'NO',
    'DECLINED',
    '2027-07-07',
  ]);
  site.at('2027-07-08').withdrawObjection();
  expect(objectionIn('TFR-WOB-NOTF-IU')).toEqual([
    'REQ',
    'NETA',
    '2',
    'Withdrawn',
    'NO',
    'DECLINED',
    '2027-07-07',
  ]);
});

test('a RoLR that objects and withdraws still does not learn who is asking', () => {
  const site = aTransfer('REQ', { retailer: 'LAST' });
  site.object('LAST', 'ROLR');
  site.withdrawObjection('LAST');
  expect(addressing(letter(site.mail(), 'LAST', 'TFR-WOB-NOTF-OP').split('<Objection>')[0])).toEqual([
    'ROLR',
    'C',
    undefined,
    'REQ',
  ]);
});

test('cl 85(3): an alert reaches only the incoming user, as text, and changes nothing', () => {
  const site = aTransfer('PEN');
  site.alert('RETA', 'Owes <b>$5</b> &amp; more');
  const [only, ...others] = site.mail();
  expect([only.recipient, only.type, others, site.stage()]).toEqual(['RETB', 'TFR-ALERT-IU', [], 'PEN']);
  expect(valuesOf(only.content, 'Participant', 'Code', 'Explanation')).toEqual([
    'RETA',
    '3333',
    'Owes &lt;b&gt;$5&lt;/b&gt; &amp;amp; more',
  ]);
});

test('each party is written to in its own release, under its GBO id', () => {
  const site = aTransferSite({
    lists: {
      gateways: [
        { region: 'wa', participant: 'NETA', gboId: 'NET_A-01', release: 'r38' },
        { region: 'wa', participant: 'RETB', gboId: 'USER_B' },
        { region: 'sa', participant: 'RETA', release: 'r29' },
      ],
    },
  });
  site.request();
  const headings = site
    .mail()
    .map(({ content }) => [
      /urn:aseXML:(\w+)/.exec(content)[1],
      ...valuesOf(content, 'From', 'To', 'Market', 'Participant'),
    ]);
  expect(headings).toEqual([
    ['r13', 'WAGMO', 'USER_B', 'WAGAS', undefined],
    ['r13', 'WAGMO', 'RETA', 'WAGAS', undefined],
    ['r38', 'WAGMO', 'NET_A-01', 'WAGAS', 'USER_B'],
  ]);
});
