import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import { aseXml, changeRequest, meterData } from '../../../support/asexml.ts';
import { faultsIn } from '../../../support/rules/faults.ts';
import { readMarketFile } from '../../../support/rules/read-file.ts';
import { anAuMarket } from '../../../support/rules/sites.ts';

const refData = anAuMarket({ gateways: [{ region: 'wa', participant: 'RETB', gboId: 'USER_B' }] });
const read = (content, code = 'RETB') =>
  readMarketFile(Buffer.from(content), { name: 'M.XML', sender: { code }, refData });

const SITE = { mirn: '5600012357', checksum: 9 };
const REQUEST = changeRequest(SITE, '0001', '2027-07-13');
const CLEAN = aseXml('RETB', 'CATS', REQUEST, { ids: ['T-1'] });
const TWO_MB = 2 * 1024 * 1024;
const paddedTo = (bytes) => CLEAN.padEnd(bytes, ' ');

test.each([
  ['as it is', CLEAN],
  ...['r29', 'r38', 'r40', 'r112'].map((release) => [
    `in ${release}`,
    CLEAN.replace('aseXML:r13', `aseXML:${release}`),
  ]),
  ['under another prefix', CLEAN.replaceAll('ase:aseXML', 'ns2:aseXML').replace('xmlns:ase', 'xmlns:ns2')],
  ['under none', CLEAN.replaceAll('ase:aseXML', 'aseXML').replace('xmlns:ase', 'xmlns')],
  ['with every element prefixed', CLEAN.replace(/<(\/?)(?=[A-Z])/g, '<$1ase:')],
  [
    'with unknown elements',
    CLEAN.replace(/<(Market|ProposedDate|NMI )/g, '<Extra a="1"><NMI>1</NMI></Extra>$&'),
  ],
  ['with comments, CDATA and padding', CLEAN.replace('0001', '<!-- in situ -->\n <![CDATA[0001]]> ')],
  ['with an offset on its date', CLEAN.replace('2027-07-13', '2027-07-13+08:00')],
  ['from a GBO id', CLEAN.replace('RETB', 'USER_B')],
  ['from Notepad', `\ufeff\r\n${CLEAN.replaceAll('\n', '\r\n')}\r\n`],
  ['in UTF-16', Buffer.from(`\ufeff${CLEAN.replace('UTF-8', 'UTF-16')}`, 'utf16le')],
  ['zipped', zipSync({ 'M.XML': Buffer.from(CLEAN) })],
  ['at exactly 2 MB', paddedTo(TWO_MB)],
])('a request is read %s', (_, content) => {
  const { faults, messages } = read(content);
  expect([faults, messages]).toMatchObject([
    [],
    [
      {
        type: 'CATSChangeRequest',
        envelope: { region: 'wa', transactionId: 'T-1' },
        body: { ...SITE, changeReason: '0001', proposedDate: '2027-07-13' },
      },
    ],
  ]);
});

const { doctype, brokenXml, unknownFile, tooLarge } = GENERAL_FAULTS;
test.each([
  [
    'a DTD',
    CLEAN.replace('\n', '\n<!DOCTYPE aseXML [<!ENTITY day "2027-07-13">]>\n'),
    `${doctype.code} line 2`,
  ],
  ['one byte over 2 MB', paddedTo(TWO_MB + 1), '6'],
  ['as much, zipped', zipSync({ 'M.XML': Buffer.from(paddedTo(TWO_MB + 1)) }), '6'],
  ['a mismatched tag', CLEAN.replace('</ProposedDate>', '</Proposed>'), `${brokenXml.code} line 9`],
  ['endless nesting', CLEAN.replace('0001', '<a>'.repeat(1000)), `${tooLarge.code} line 8`],
  ['another namespace', CLEAN.replace('urn:aseXML:r13', 'urn:other'), `${unknownFile.code} line 2`],
  ['no market', CLEAN.replace('<Market>WAGAS</Market>', ''), '201 market line 3'],
  ['another’s name in From', CLEAN.replace('RETB', 'RETC'), '3407 from line 3'],
  [
    'acknowledgements beside transactions',
    CLEAN.replace('<Transactions>', '<Acknowledgements/>$&'),
    '202 Transactions line 2',
  ],
])('a message with %s is refused whole', (_, content, fault) => {
  const { faults, messages } = read(content);
  expect([faultsIn(faults), messages.filter(({ body }) => body)]).toEqual([[fault], []]);
});

test.each([
  ['no date', REQUEST.replace(/<ProposedDate>.*/, ''), '201 proposedDate'],
  ['30 February', REQUEST.replace('07-13', '02-30'), '3001 proposedDate'],
  ['an unknown reason', REQUEST.replace('0001', '0009'), '202 changeReason'],
  ['nine digits of MIRN', REQUEST.replace('5600012357', '560012357'), '202 mirn'],
  ['two reasons', REQUEST.replace(/<ChangeReasonCode>.*/, '$&$&'), '202 changeReason'],
  ['an unknown element for its body', '<CATSSomethingElse/>', '5805 line 6'],
  ['the body of another group', meterData(), '5805 line 6'],
])('a transaction with %s is rejected alone', (_, bad, fault) => {
  const { faults, messages } = read(aseXml('RETB', 'CATS', [bad, REQUEST]));
  expect([faults, ...messages.map(faultsIn)]).toEqual([[], [fault], []]);
});

test('ICD 8.3 and 8.4: one element carries both a new connection and a change of status', () => {
  const notification = (variant, content) =>
    `<GasMeterNotification version="r9"><${variant} version="r13"><NMI checksum="9">5600012357</NMI>${content}</${variant}><DateServiceOrderCompleted>2027-07-01</DateServiceOrderCompleted></GasMeterNotification>`;
  const role = (party, name) =>
    `<RoleAssignment><Party>${party}</Party><Role>${name}</Role></RoleAssignment>`;
  const bodies = [
    notification(
      'MeterFix',
      `<MasterData><TransmissionZone>21</TransmissionZone><HeatingValueZone>011</HeatingValueZone></MasterData>
<RoleAssignments>${role('NETA', 'NO')}${role('RETA', 'USER')}</RoleAssignments><MeterData><SupplyPointCode>Interval</SupplyPointCode></MeterData>`,
    ),
    notification('MIRNStatusUpdate', '<MasterData><MIRNStatus>Decommissioned</MIRNStatus></MasterData>'),
  ];
  expect(
    read(aseXml('NETA', 'SORD', bodies, { market: 'SAGAS', to: 'REMCO' }), 'NETA').messages,
  ).toMatchObject([
    {
      type: 'MeterFix',
      envelope: { region: 'sa' },
      body: { ...SITE, retailer: 'RETA', network: 'NETA', heatingValueZone: '011' },
    },
    { type: 'MIRNStatusUpdate', body: { ...SITE, status: 'Decommissioned', date: '2027-07-01' } },
  ]);
});

describe('meter data', () => {
  const ROW = [SITE, '2027-04-14', '2027-07-05', 5120, 'A'];
  const batchOf = (body) => read(aseXml('NETA', 'MDMT', body), 'NETA').messages[0];
  const withCsv = (change) => meterData(ROW).replace(/(?<=<CSVConsumptionData>)[^<]*/, change);
  const eachRow = (change) => (csv) =>
    csv
      .split('\n')
      .map((row) => change(row.split(',')))
      .join('\n');

  test.each([
    ['escaped carriage returns', (csv) => csv.replaceAll('\n', '&#13;\n')],
    ['CDATA, blank lines and indentation', (csv) => `<![CDATA[\n    ${csv.replace('\n', '\n\n    ')}\n  ]]>`],
    ['lower-case headings', (csv) => csv.replace(/.*/, (headings) => headings.toLowerCase())],
    [
      'its columns reversed, quoted and added to',
      eachRow((cells) => `"${cells.reverse().join('","')}",Other`),
    ],
    ['semicolons', eachRow((cells) => cells.join(';'))],
  ])('is read with %s', (_, change) => {
    expect(batchOf(withCsv(change))).toMatchObject({
      warnings: [],
      parts: [
        {
          body: {
            ...SITE,
            previousReadDate: '2027-04-14',
            currentReadDate: '2027-07-05',
            energy: '5120',
            type: 'A',
          },
        },
      ],
    });
  });

  test('a bad row fails alone, at its line of the message', () => {
    const rows = [ROW.with(4, 'X'), ROW.with(2, '2027-02-30'), ROW.with(3, -1), ROW.with(1, ''), ROW];
    expect(batchOf(meterData(...rows)).parts.map(faultsIn)).toEqual([
      ['3208 type line 10'],
      ['3216 currentReadDate line 11'],
      ['3214 energy line 12'],
      ['3213 previousReadDate line 13'],
      [],
    ]);
  });

  test('a wrong RecordCount only warns, and a missing column rejects it', () => {
    expect(batchOf(meterData(ROW).replace('>1<', '>4<'))).toMatchObject({
      warnings: [{ field: 'recordCount' }],
      parts: [{ body: SITE }],
    });
    expect(faultsIn(batchOf(meterData(ROW).replace('Type_of_Read', 'Kind')))).toEqual(['201 type line 9']);
  });
});
