import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { smtpSettingsFrom } from '../../../../client/core/mailer.ts';
import { checkName } from '../../../../rules/nz-gas/exchange/name.ts';
import { noticeEmails, noticeFiles } from '../../../../rules/nz-gas/exchange/notices.ts';
import { inspect } from '../../../../rules/nz-gas/exchange/transfer.ts';
import { ReferenceData } from '../../../../schemas/markets.ts';
import { GiepSettings } from '../../../../schemas/nz-gas/exchange/settings.ts';
import { DEFAULT_FILE, eiep1, eiep1Row, UUID } from '../../../support/giep.ts';
import { readMarketFile } from '../../../support/rules/read-file.ts';
import { gntRow, switchFile } from '../../../support/switching.ts';

const refData = ReferenceData.parse({
  participants: [
    { code: 'RETA', name: 'Retailer A', roles: ['retailer'] },
    { code: 'RETB', name: 'Retailer B', roles: ['retailer'] },
    { code: 'GONE', name: 'Retailer G', roles: ['retailer'], to: '2020-01-01' },
    { code: 'AGNT', name: 'Allocation agent', roles: ['allocationAgent'] },
  ],
  gasGates: [],
});
const on = '2027-03-01';
const named = (to, type, id = '1') => `RETA_G_${to}_${type}_202702_20270301_${id}.txt`;

test.each([
  ['RETA_E_RETB_ICPMMNM_201409_20141009_0002.txt', []],
  ['reta_g_retb_x_201409_20141009_a.b.zip', []],
  ['RETA_G_RETB_X_201409_20141009_1', []],
  [named('RETB', 'CUSINRETRD'), []],
  [named('RETB', 'PRCSCHD', UUID), []],
  [named('RETB', 'NOTES', 'x'.repeat(60)), []],
  ['notes.txt', ['560 name']],
  [named('RETB', 'NOTES', '1_2'), ['560 name']],
  ['RETB_G_RETA_X_201409_20141009_1.txt', ['561 name.sender']],
  [named('NONE', 'NOTES'), ['562 name.recipient']],
  [named('GONE', 'NOTES'), ['562 name.recipient']],
  [named('RETB', 'NOTES', UUID), ['563 name']],
  [named('RETB', ' CUSIN'), ['563 name']],
  [named('RETB', 'NOTES', 'x'.repeat(61)), ['564 name.uniqueId']],
  [
    'RETA_GAS_RETB_TOOLONG1_201413_20140229_.txt',
    ['utility', 'fileType', 'reportMonth', 'runDate', 'uniqueId'].map((part) => `564 name.${part}`),
  ],
])('the name %s', (name, expected) => {
  const { faults = [] } = checkName(name, 'RETA', refData, on);
  expect(faults.map(({ code, field }) => `${code} ${field}`)).toEqual(expected);
});

const BINARY = Buffer.from([0xff, 1, 0, 2]);
const GNT = switchFile('GNT', 'RETA', [gntRow('0000000001NA000')]);
const EIEP6 = 'HDR,SVFAULT,11,RETA';
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
const read = (name, content, folder) =>
  readMarketFile(Buffer.from(content), {
    name,
    folder,
    refData,
    sender: { code: 'RETA', roles: ['retailer'] },
  });

test.each([
  ['anything in the outbox', 'gnt.txt', GNT, 'giep', 'nz-exchange'],
  ['a service request in the outbox', named('RETB', 'SVFAULT'), EIEP6, 'giep', 'service-request'],
  ['a service request under another type', named('RETB', 'FAULT'), EIEP6, undefined, 'service-request'],
  ['a binary file for a participant', named('RETB', 'PHOTO'), BINARY, undefined, 'nz-exchange'],
  ['a binary file for nobody', named('NONE', 'PHOTO'), BINARY, undefined, 'nz-exchange'],
  ['an archive for a participant', named('RETB', 'NOTES'), zip({ a: 'a', b: 'b' }), undefined, 'nz-exchange'],
  ['a copy of a GNT for a participant', named('RETB', 'COPY'), GNT, undefined, 'nz-exchange'],
  ['a GNT for the registry', named('GREG', 'GNT'), GNT, undefined, 'nz-switch'],
  ['a GNT for the allocation agent', named('AGNT', 'GNT'), GNT, undefined, 'nz-switch'],
  ['delivery reports', named('AGNT', 'GAS030'), zip({ a: 'a', b: 'b' }), undefined, 'nz-allocation'],
  ['a misnamed default file', 'customers.csv', DEFAULT_FILE, undefined, 'nz-exchange'],
])('%s goes to its process', (_, name, content, folder, kind) => {
  expect(read(name, content, folder).kind).toBe(kind);
});

test.each([
  ['b.csv', DEFAULT_FILE, 'nz-exchange'],
  [`march/${named('RETB', 'PHOTO')}`, BINARY, 'nz-exchange'],
  ['b.txt', EIEP6, 'service-request'],
])('an archive that holds %s is refused as confidential', (file, content, kind) => {
  const reading = read('several.zip', zip({ 'a.txt': GNT, [file]: content }));
  expect(reading).toMatchObject({ kind, messages: [], faults: [{ code: '120', file }] });
});

test.each([
  ['never', 'ICPMMAB', 'rubbish', false, undefined],
  ['known', 'NOTES', 'rubbish', false, undefined],
  ['known', 'ICPMMAB', 'rubbish', true, '570'],
  ['known', 'NOTES', eiep1([eiep1Row()]), true, '571'],
  ['always', 'NOTES', 'rubbish', true, '570'],
])('checking %s, a file of type %s (%#)', (checking, type, text, checked, code) => {
  const found = inspect(
    { sender: 'RETA', name: named('RETB', type), bytes: Buffer.from(text), on },
    checking,
    refData,
  );
  expect([found.checked, found.faults[0]?.code]).toEqual([checked, code]);
});

test.each([
  ['acknowledgeByFile', null, ['f.ake']],
  ['acknowledgeByFile', '560', ['f.ake']],
  ['confirmByFile', null, ['f.confirm']],
  ['confirmByFile', '560', []],
  ['acknowledgeByEmail', null, ['RETA GIEP file received: f']],
  ['acknowledgeByEmail', '560', ['RETA GIEP file received: f', 'RETA GIEP file rejected: f']],
  ['confirmByEmail', null, ['RETA GIEP file delivered: f']],
  ['confirmByEmail', '560', ['RETA GIEP file rejected: f']],
  ['notifyByEmail', null, ['RETB GIEP file waiting: f']],
  ['notifyByEmail', '560', []],
])('the notices of %s, with error %s', (setting, errorCode, expected) => {
  const settings = GiepSettings.parse({ [setting]: true, emailAddresses: ['desk@example.test'] });
  const transfer = { sender: 'RETA', recipient: 'RETB', name: 'f', arrivedAt: new Date(0), errorCode };
  expect([
    ...noticeFiles(transfer, [], settings).map(({ name }) => name),
    ...noticeEmails(transfer, settings, settings).map(
      ({ participant, subject }) => `${participant} ${subject}`,
    ),
  ]).toEqual(expected);
});

test('e-mail is off unless a host is named, and never falls back on one', () => {
  const from = (url, sender = 'giep@example.test') =>
    smtpSettingsFrom({ LINEPACK_SMTP_URL: url, LINEPACK_SMTP_FROM: sender });
  expect(from('')).toBeUndefined();
  expect(from('smtps://a:p%40ss@mail.example.test')).toMatchObject({
    host: 'mail.example.test',
    port: 465,
    auth: { user: 'a', pass: 'p@ss' },
  });
  for (const url of ['smtp://', 'smtp:25', 'mail.example.test', 'smtp://mail.example.test?secure=true'])
    expect(() => from(url)).toThrow('LINEPACK_SMTP_URL');
  expect(() => from('smtps://a:100%@mail.example.test')).toThrow('In LINEPACK_SMTP_URL, write % as %25.');
  expect(() => from('smtp://mail.example.test', '')).toThrow('LINEPACK_SMTP_FROM');
});
