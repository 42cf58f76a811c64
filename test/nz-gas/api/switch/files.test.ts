import { zipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { faultsOf } from '../../../support/http.ts';
import { gntRow, newSite, switchFile } from '../../../support/switching.ts';
import { openMarket } from '../../support/store.ts';

let market;
beforeAll(async () => {
  market = await openMarket();
});
afterAll(() => market.close());

const located = ({ errors }) => errors.map(({ line, code, field }) => `${line} ${code} ${field}`);

test('good messages are applied and bad ones answered one by one, in order', async () => {
  const [one, two, three] = await market.newIcps(3);
  const rows = [
    gntRow(one.icp, 'first'),
    gntRow(two.icp, 'bad group').replace(',6,', ',9,'),
    gntRow(one.icp, 'second'),
    gntRow('0230994598FDDF1', 'unknown'),
    gntRow(three.icp),
  ];
  const file = await market.as('RETB').upload('gnt.csv', switchFile('GNT', 'RETB', rows, 'batch 1'));

  expect(file).toMatchObject({ type: 'RQSWITCHGNT', total: 5, accepted: 2, rejected: 3 });
  expect(located(file)).toEqual(['3 102 allocationGroup', '4 303 icp', '5 202 icp']);
  const [header, ...answers] = (await market.as('RETB').mail('RSACK'))
    .at(-1)
    .rows.map((row) => row.split(','));
  expect([header[6], header[7]]).toEqual(['5', 'batch 1']);
  expect(answers.map((cells) => [cells[3] !== '', cells[4], cells[5], cells[8], cells[10]])).toEqual([
    [true, 'F', one.icp, '000', 'first'],
    [false, 'F', two.icp, '102', 'bad group'],
    [false, 'F', one.icp, '303', 'second'],
    [false, 'F', '0230994598FDDF1', '202', 'unknown'],
    [true, 'F', three.icp, '000', ''],
  ]);
});

test('all seven messages work as files', async () => {
  const { icp, meterIdentifier, latest, retailer } = await newSite(market);
  const meters = [
    `M,${icp},SPARE1,REAR,20/02/2027,7,1,`,
    `R,${icp},10,4,T,0042,E`,
    `M,${icp},${meterIdentifier},FRNT,20/02/2027,2.75,2,main`,
    `R,${icp},1,6,TG,000900,A`,
    `R,${icp},1,5,U,01234,A`,
  ];
  const conversation = [
    ['RETB', 'GNT', [gntRow(icp)], 'requested'],
    ['RETA', 'GAN', [`P,${icp},,AA,01/03/2027`], 'accepted'],
    ['RETA', 'GTN', [`P,${icp},RETA,01/03/2027,24,META,2,`, ...meters], 'completed'],
    ['RETB', 'GNC', [`P,${icp},,01/03/2027,SPARE1,T,50,A,Photograph`], 'renegotiationRequested'],
    ['RETA', 'GAC', [`P,${icp},,01/03/2027,A`], 'completed'],
    ['RETA', 'GNW', [`P,${icp},,O,WP`], 'withdrawalRequested'],
    ['RETB', 'GAW', [`P,${icp},,A`], 'withdrawn'],
  ];
  for (const [sender, type, rows, stage] of conversation) {
    expect(await market.as(sender).upload(`${type}.txt`, switchFile(type, sender, rows))).toMatchObject({
      accepted: 1,
      errors: [],
    });
    expect((await latest()).stage).toBe(stage);
  }

  expect(await retailer()).toBe('RETA');
  expect((await market.as('RETB').mail('RSSWITCHGTN')).at(-1).rows.slice(2)).toEqual(meters);
  const { items } = await market.operator.read(`/v1/nz/icps/${icp}/events`);
  expect(items.at(-1)).toMatchObject({
    created: { method: 'file', fileName: 'GTN.txt' },
    ended: { fileName: 'GAW.txt' },
  });
});

test('a rule that a meter row breaks is reported on that row’s line', async () => {
  const site = await newSite(market);
  await site.send('RETB', 'gnt');
  const rows = [
    `P,${site.icp},,01/03/2027,24,META,1`,
    `M,${site.icp},${site.meterIdentifier},FRNT,20/02/2027,2.75,1`,
    `R,${site.icp},10,5,U,01234,A`,
  ];
  const file = await market.as('RETA').upload('gtn.csv', switchFile('GTN', 'RETA', rows));
  expect(located(file)).toEqual(['4 328 meters[0].registers[0].registerMultiplier']);
});

test('the same name and bytes give the first outcome, and one acknowledgement', async () => {
  const site = await newSite(market);
  const content = switchFile('GNT', 'RETC', [gntRow(site.icp)]);
  const acknowledged = (await market.as('RETC').mail('RSACK')).length;
  const ids = await Promise.all([1, 2, 3].map(() => market.as('RETC').startUpload('once.csv', content)));
  const first = await market.as('RETC').finishedFile(ids[0]);

  expect(new Set(ids).size).toBe(1);
  expect(await market.as('RETC').upload('once.csv', content)).toEqual(first);
  expect(await market.as('RETC').mail('RSACK')).toHaveLength(acknowledged + 1);
  expect(faultsOf(await market.as('RETC').upload('renamed.csv', content))).toEqual(['303 icp']);
});

test('a spreadsheet’s UTF-16 with semicolons gives the clean file’s result', async () => {
  const site = await newSite(market);
  const text = `\ufeffhdr;rqswitchgnt;retb;greg;1/3/2027;9:00;1;;;\n\np;${site.icp};;;;;;;;;;5/3/2027;s;6;ggrp;Café;;;;\n;;;\n`;
  expect(await market.as('RETB').upload('saved.csv', Buffer.from(text, 'utf16le'))).toMatchObject({
    accepted: 1,
    errors: [],
  });
  expect((await market.as('RETA').mail('RSSWITCHGNT')).at(-1).rows[1]).toBe(
    `P,${site.icp},RETB,,,,,,,,,05/03/2027,S,6,GGRP,Café,,`,
  );
});

test.each([
  ['is cut short', 'RETB', (file) => file.replace(',1,', ',2,'), '1 124 rowCount'],
  ['names another sender', 'RETC', (file) => file, '1 123 sender'],
  ['comes from a distributor', 'NETA', (file) => file.replace('RETB', 'NETA'), 'undefined 111 null'],
])('a file that %s is refused whole', async (_name, sender, change, expected) => {
  const site = await newSite(market);
  const file = await market
    .as(sender)
    .upload('whole.csv', change(switchFile('GNT', 'RETB', [gntRow(site.icp)])));
  expect([file.accepted, file.rejected, located(file)]).toEqual([0, 1, [expected]]);
  expect(await site.cases()).toEqual([]);
  expect((await market.as(sender).mail('RSACK')).at(-1).rows[1].split(',')[8]).toBe(expected.split(' ')[1]);
});

test.each([
  ['an empty file', '', '121'],
  ['a letter', 'Dear registry,\nplease switch us.', '121'],
  ['a workbook', zipSync({ '[Content_Types].xml': new Uint8Array(1) }), '120'],
  ['half an archive', Buffer.from([0x50, 0x4b, 3, 4, 0x14, 0, 0, 0]), '127'],
  ['too many rows', switchFile('GNT', 'RETB', Array(50_001).fill('P')), '105'],
])('%s is answered with its cause', async (name, content, code) => {
  const file = await market.as('RETB').upload(name, content);
  const [, row] = (await market.as('RETB').mail('RSACK')).at(-1).rows;
  expect(row.split(',').slice(7, 9)).toEqual(['HDR', code]);
  expect([file.accepted, file.errors.map((each) => each.code)]).toEqual([0, [code]]);
});

test('an upload needs a name, and is taken whatever its content type', async () => {
  const post = (path) =>
    market.as('RETB').post(path, Buffer.from('{'), { 'content-type': 'application/json' });
  expect(faultsOf((await post('/v1/files')).body)).toEqual(['101 name']);
  const { status, body } = await post('/v1/files?name=a.json');
  expect(status).toBe(202);
  // Other tests take RETB's last acknowledgement for their own.
  await market.as('RETB').finishedFile(body.id);
});

test('a file is seen by its sender and the overseers only', async () => {
  const { id } = await market.as('RETB').upload('mine.csv', 'x');
  const statusFor = async (code) => (await market.as(code).get(`/v1/files/${id}`)).status;
  expect([await statusFor('RETB'), await statusFor('GICX'), await statusFor('RETA')]).toEqual([
    200, 200, 404,
  ]);
});

test('a mailbox pages oldest first, and gives every file a name of its own', async () => {
  const sites = await market.newIcps(12, 'RETC');
  await market.as('RETA').upload(
    'many.csv',
    switchFile(
      'GNT',
      'RETA',
      sites.map(({ icp }) => gntRow(icp)),
    ),
  );

  const first = await market.as('RETC').read('/v1/mailbox?type=RSSWITCHGNT&limit=5');
  const names = (await market.as('RETC').all('/v1/mailbox?type=RSSWITCHGNT&limit=5')).map(({ name }) => name);
  expect([first.items.length, names.length, new Set(names).size]).toEqual([5, 12, 12]);
  expect(names).toEqual([...names].sort());
  expect((await market.as('TSOA').get(`/v1/mailbox/${first.items[0].id}`)).status).toBe(404);
});

test('a stray quote refuses its own row and no other', async () => {
  const rows = (await market.newIcps(3)).map(({ icp }) => gntRow(icp));
  rows[1] += ',"Bob" Smith';
  const file = await market.as('RETB').upload('quote.csv', switchFile('GNT', 'RETB', rows));
  expect(file).toMatchObject({ accepted: 2, rejected: 1, errors: [{ code: '122', line: 3 }] });
});
