import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { icpOf, isHeld } from '../../../../rules/nz-gas/import/icp.ts';
import { ownerOf } from '../../../../rules/nz-gas/import/owner.ts';
import { eventRowsOf } from '../../../../rules/nz-gas/import/read-file.ts';
import { stateOn } from '../../../../rules/nz-gas/registry/state.ts';
import { MAINTAINED_MARKET } from '../../../support/rules/maintenance.ts';
import { aMarket } from '../../../support/rules/market.ts';
import { ICP } from '../../../support/rules/register.ts';
import { randomHistories } from '../../support/random-histories.ts';
import { chunksOf, eventFile, GAN, GNT, GTN, HELD, row, SWITCH } from './events.ts';

const refData = aMarket(MAINTAINED_MARKET);

async function read(content, size) {
  const [rows, faults] = [[], []];
  for await (const batch of eventRowsOf('a.txt', chunksOf(content, size), faults)) rows.push(...batch);
  let id = 0;
  const setting = { refData, now: new Date('2027-03-11T12:00:00+13:00'), nextMessageId: () => ++id };
  const { value, faults: more = [] } = faults.length > 0 ? {} : icpOf(ICP, rows, setting);
  return {
    ...value,
    faults: [...faults, ...more].map(({ line, code, field }) => `${line} ${code} ${field}`),
  };
}
const readRows = (...rows) => read(eventFile(rows));

test('another registry’s events are numbered in order of entry, and owned by whoever held the role', async () => {
  const { history } = await readRows(...HELD.toReversed());
  expect(history.map(({ number, type, owner }) => `${number} ${type} ${owner}`)).toEqual([
    '1 network NETA',
    '2 address NETA',
    '3 status NETA',
    '4 metering META',
    '5 retailer RETA',
    '6 status RETA',
    '7 placeholder META',
  ]);
  expect(history[0].created).toEqual({ by: 'logon1', at: '2027-02-28T20:00:00.000Z', method: 'online' });
  expect(history[3].values.atNetworkPressure).toBe('N');
});

test('Linepack’s own numbers are kept with their gaps, and the next event follows the last', async () => {
  const own = HELD.map((each, index) => each.replace(/-9000\d/, `-${[2, 3, 4, 6, 9, 10][index]}`));
  const imported = await readRows(...own);
  expect(imported.history.map(({ number }) => number)).toEqual([2, 3, 4, 6, 9, 10, 11]);
  expect(isHeld(imported, imported.history, 0)).toBe(true);
  expect(isHeld(imported, imported.history.slice(1), 0)).toBe(false);
});

test('in random lives, the owner of every active event can be told from what PR-030 gives', () => {
  const wrong = randomHistories(40, 30).flatMap(({ history }) =>
    history.filter(
      (event) =>
        event.type !== 'placeholder' &&
        event.state === 'active' &&
        ownerOf({ ...event, owner: '' }, history, refData) !== event.owner,
    ),
  );
  expect(wrong).toEqual([]);
});

test('a Switch row alone becomes the retailer event that the GNT and the GTN describe', async () => {
  const { history, switches } = await readRows(...HELD, GNT, GAN, GTN, SWITCH);
  expect(stateOn(history, '2027-03-10')).toMatchObject({
    retailer: 'RETB',
    allocationGroup: '4',
    meterOwner: 'METB',
  });
  expect(switches).toMatchObject([{ case: { id: 'SW-1', stage: 'completed' } }]);
  expect(history.find(({ created }) => created.caseId === 'SW-1').eventDate).toBe('2027-03-10');
});

test('a deadline that passed before the import is a breach from its own due time', async () => {
  const [{ switch: open, timeline }] = (await readRows(...HELD, GNT)).switches;
  const dueAt = new Date('2027-03-11T00:00:00+13:00');
  expect(open.deadlines[0]).toMatchObject({ type: 'GAN', owedBy: 'RETA', status: 'breached', dueAt });
  expect(timeline[1]).toMatchObject({ type: 'breach', at: dueAt });
});

const address = (audit, ended) => row('Address', audit, 1, 'NETA', ',14,Rimu Road,,Hawera,,,,', ended);
const ENDED = '02/03/2027 09:00:00,NETA,';

test.each([
  ['a bad value', [address('A-9').replace('Hawera,', 'Hawera,46100')], '8 102 postCode'],
  ['an extra field', [`${address('A-9')},x`], '8 126 null'],
  ['an unknown type', [address('A-9').replace('Address', 'Gossip')], '8 102 eventType'],
  ['a stray row', ['P,1'], '8 125 recordType'],
  ['an unknown retailer', [row('Retailer', 'R-9', 3, 'x', 'RETZ,6,GGRP,META,')], '8 107 retailer'],
  ['a number used twice', [address('ADD-90002')], '8 661 auditNumber'],
  ['two active on a date', [address('ADD-99999')], '8 662 state'],
  ['no replacement named', [address('A-9', `Replaced,${ENDED},`)], '8 663 replacedBy'],
  ['no such replacement', [address('A-9', `Replaced,${ENDED},A-10`)], '8 664 replacedBy'],
  ['a GTN without its event', [GNT, GTN], '9 664 switchDate'],
  ['a Switch row without its messages', [SWITCH], '8 664 auditNumber'],
  ['a GAN without its GNT', [GAN], '8 667 icp'],
  ['a move without its GTN', [GNT, GAN, row('Retailer', 'R-9', 10, 'x', 'RETB,4,GGRP,META,')], '8 667 icp'],
  ['an entry in the future', [row('Status', 'S-9', 12, 'RETA', 'ACTV,GAS,')], '8 668 enteredAt'],
])('%s is refused', async (_, rows, expected) => {
  expect((await readRows(...HELD, ...rows)).faults).toEqual([expected]);
});

test('a part of a history, a meter of nobody’s, a file cut short and another file are refused', async () => {
  expect((await readRows(...HELD.slice(1))).faults).toEqual(['2 665 icp']);
  expect((await readRows(...HELD.slice(0, 4))).faults).toEqual(['5 666 createdBy']);
  expect((await read(eventFile(HELD, 7))).faults).toEqual(['1 124 rowCount']);
  expect((await read('HDR,RSICPLIST\n')).faults).toEqual(['1 660 null']);
  expect((await read('')).faults).toEqual(['undefined 660 null']);
});

const text = eventFile(HELD.map((each) => each.replace('Hāwera', 'Côte')));

test.each([
  ['with a byte order mark', `\ufeff${text}`],
  ['in UTF-16', iconv.encode(text, 'utf16-le', { addBOM: true })],
  ['in big-endian UTF-16', iconv.encode(text, 'utf16-be')],
  ['in Windows-1252', iconv.encode(text, 'windows-1252')],
  ['with bare returns', text.replaceAll('\n', '')],
  ['with doubled returns', text.replaceAll('\r', '\r\r')],
  ['with semicolons and no last line end', text.replaceAll(',', ';').trimEnd()],
  ['under a title', `Events, for the new registry\r\n\r\n${text}`],
  ['with short dates and times', text.replace(/0(\d)\/03\/2027 09:00:00/g, '$1/3/2027 9:00')],
])('a file saved %s is read the same, however it is cut', async (_, saved) => {
  const clean = await read(text);
  expect(clean.history[1].values.town).toBe('Côte');
  for (const size of [7, 101, 5000]) expect(await read(saved, size)).toEqual(clean);
});

test('lines are counted across pieces, blank ones too', async () => {
  const spoilt = eventFile([...HELD, '', 'P,1'], 7);
  for (const size of [1, 50]) expect((await read(spoilt, size)).faults).toEqual(['9 125 recordType']);
});
