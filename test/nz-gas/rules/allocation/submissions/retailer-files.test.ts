import { describe, expect, test } from 'vitest';
import { acknowledgement } from '../../../../../rules/nz-gas/allocation/submissions/acknowledgement.ts';
import { arrivalOf, fileReadingOf } from '../../../../../rules/nz-gas/allocation/submissions/arrival.ts';
import { nz } from '../../../../support/rules/clock.ts';
import { faultsIn } from '../../../../support/rules/faults.ts';
import { faultsOf, verdictOn, warningsOf } from '../support/checking.ts';
import { july, readFile, retailerFile } from '../support/files.ts';
import {
  AAA,
  BBB,
  DDD,
  gate,
  ICP1,
  NDP,
  NDP1,
  NDP2,
  NOTIONAL,
  participant,
  trades,
} from '../support/market.ts';

const START = `DET,07/2025,RETA,${AAA},NETA`;
const file = (type, ...rows) => retailerFile(type, 'RETA', rows);
const icpDay = (day, rest = '10.000') => `${START},1,XTOU,,${ICP1},${day},${rest}`;
const gasGates = [gate(AAA), gate(BBB), gate(DDD, { type: 'GD' })];

describe('a retailer’s file is accepted', () => {
  test.each([
    ['GAS040', `${START},4,1109,445.050,123.754,85`],
    ['GAS040', `${START},6,,0,0`],
    ['GAS050', icpDay('01/07/2025')],
    ['GAS050', icpDay('01/07/2025', '10,,E')],
    ['GAS050', `${START},3,S001,,${ICP1},31/07/2025,10,4`],
    ['GAS060', `${START},5,D001,,01/07/2025,10,4,75`],
    ['GAS070', `${START},-12.5`],
    ['GAS080', 'DET,RETA,07/2025,1004,1130,1065,94.25,950,946,99.58'],
    ['GAS080', 'DET,RETA,07/2025,0,0,0,0,10,10,100'],
  ])('as %s with the row %s', (type, row) => {
    expect(verdictOn(readFile(file(type, row)))).toMatchObject({ faults: [], warnings: [] });
  });

  test('with no sender in its header', () => {
    expect(faultsOf(july.monthly('RETA', { gj: 1 }).replace('GAS040,RETA', 'GAS040,'))).toEqual([]);
  });

  test('when supply starts and ends within the month', () => {
    expect(faultsOf(july.daily('RETA', { gj: 1, from: 10, to: 20 }))).toEqual([]);
  });

  test('at a notional delivery point, from a retailer that trades at one of its gates', () => {
    const lists = { gasGates: NOTIONAL, trading: [trades('RETA', NDP1)] };

    expect(faultsOf(july.monthly('RETA', { gate: NDP, gj: 1 }), lists)).toEqual([]);
  });

  test('with a warning, once, of an ICP whose checksum is wrong', () => {
    const content = july.daily('RETA', { icp: '0000000001NA000', gj: 1 });

    expect([faultsOf(content), warningsOf(content)]).toEqual([[], ['452 icp line 2']]);
  });

  test('with warnings of billing where it does not trade, and of none where it does', () => {
    const content = july.billed('RETA', { gate: BBB, gj: 1 });

    expect(faultsOf(content, { gasGates })).toEqual([]);
    expect(warningsOf(content, { gasGates })).toEqual(['451 gasGate', '450 gasGate line 2']);
  });

  test('without a warning when it bills at one gate of a notional delivery point', () => {
    const lists = { gasGates: NOTIONAL, trading: [trades('RETA', NDP1), trades('RETA', NDP2)] };

    expect(warningsOf(july.billed('RETA', { gate: NDP1, gj: 1 }), lists)).toEqual([]);
  });
});

describe('a row is refused', () => {
  test.each([
    ['for another retailer', 'GAS040', `DET,07/2025,RETB,${AAA},NETA,6,,1,0`, '401 retailer'],
    ['for a day in another month', 'GAS050', icpDay('01/08/2025'), '403 day'],
    ['at an unknown gate', 'GAS040', 'DET,07/2025,RETA,ZZZ00100,NETA,6,,1,0', '405 gasGate'],
    ['at a direct connect', 'GAS040', `DET,07/2025,RETA,${DDD},NETA,6,,1,0`, '406 gasGate'],
    ['on the wrong network', 'GAS040', `DET,07/2025,RETA,${AAA},NETB,6,,1,0`, '407 network'],
    ['where the retailer does not trade', 'GAS040', `DET,07/2025,RETA,${BBB},NETA,6,,1,0`, '408 gasGate'],
    ['with a static profile in group 1', 'GAS050', `${START},1,S001,,${ICP1},01/07/2025,1`, '409 profile'],
    ['with XTOU in group 3', 'GAS050', `${START},3,XTOU,,${ICP1},01/07/2025,1,0`, '409 profile'],
    ['with a static profile in group 5', 'GAS060', `${START},5,S001,,01/07/2025,1,0,1`, '409 profile'],
    ['with an unregistered profile', 'GAS060', `${START},5,D999,,01/07/2025,1,0,1`, '409 profile'],
    ['with a wrong 4-month share', 'GAS080', 'DET,RETA,07/2025,3,3,2,66.66,3,3,100', '412 fourMonthPercent'],
    ['with a wrong 12-month share', 'GAS080', 'DET,RETA,07/2025,3,3,3,100,8,1,12', '412 twelveMonthPercent'],
    ['in another file’s group', 'GAS040', `${START},5,,1,0`, '102 allocationGroup'],
    ['with negative consumption', 'GAS040', `${START},6,,-1,0`, '102 consumption'],
    ['with a fourth decimal place', 'GAS040', `${START},6,,1.0001,0`, '102 consumption'],
    ['with a thousands separator', 'GAS040', `${START},6,,"1,234",0`, '102 consumption'],
    ['for a day that does not exist', 'GAS050', icpDay('32/07/2025'), '102 day'],
    ['with no historical estimate', 'GAS040', `${START},6,,1`, '101 historicalEstimate'],
    ['with none in group 3', 'GAS050', `${START},3,S001,,${ICP1},01/07/2025,1`, '101 historicalEstimate'],
    ['of another record type', 'GAS040', `DE1,07/2025,RETA,${AAA},NETA,6,,1,0`, '125 recordType'],
    ['with a field too many', 'GAS070', `${START},1,234`, '126'],
  ])('%s', (_, type, row, fault) => {
    expect(faultsOf(file(type, row), { gasGates })).toEqual([`${fault} line 2`]);
  });

  test('for another month than most rows have, though it comes first', () => {
    const stray = icpDay('30/06/2025').replace('07/2025', '06/2025');

    expect(faultsOf(file('GAS050', stray, icpDay('01/07/2025'), icpDay('02/07/2025')))).toEqual([
      '401 period line 2',
    ]);
  });

  test.each(['daily', 'dynamic'])('after a gap in %s consumption', (kind) => {
    expect(faultsOf(july[kind]('RETA', { gj: 1, to: 2 }, { gj: 1, from: 4 }))).toEqual(['404 day line 4']);
  });

  test('once, and not again as a gap, when it cannot be read', () => {
    const rows = [icpDay('01/07/2025'), icpDay('02/07/2025', 'ten'), icpDay('03/07/2025')];

    expect(faultsOf(file('GAS050', ...rows))).toEqual(['102 consumption line 3']);
  });

  test('when it repeats a key', () => {
    expect(faultsOf(july.monthly('RETA', { gj: 1 }, { gj: 2 }))).toEqual(['108 gasGate line 3']);
    expect(faultsOf(july.daily('RETA', { gj: 1, to: 1 }, { group: 2, gj: 2, to: 1 }))).toEqual([
      '108 day line 3',
    ]);
  });

  test.each([
    ['another retailer’s', { retailers: ['RETB'] }],
    ['expired', { retailers: ['RETA'], to: '2025-06-30' }],
  ])('when its profile is %s', (_, profile) => {
    const profiles = [{ code: 'D001', ...profile }];

    expect(faultsOf(july.dynamic('RETA', { gj: 1, to: 1 }), { profiles })).toEqual(['409 profile line 2']);
  });
});

describe('a file is refused', () => {
  const good = july.monthly('RETA', { gj: 1 });
  const refusal = (code, ...roles) => faultsIn(arrivalOf(readFile(good), { code, roles }, good));

  test('with every fault listed, in the order of its lines', () => {
    const rows = [
      `DET,07/2025,RETA,${BBB},NETB,6,,1,0`,
      `${START},6,,1,0`,
      `${START},7,,one,0`,
      `${START},6,,1,0`,
    ];
    const content = file('GAS040', ...rows).replace(
      'ALLA,03/08/2025,09:00:00,4',
      'GREG,03/08/2025,09:00:00,5',
    );

    expect(faultsOf(content, { gasGates })).toEqual([
      '102 recipient line 1',
      '124 rowCount line 1',
      '407 network line 2',
      '408 gasGate line 2',
      '102 allocationGroup line 4',
      '102 consumption line 4',
      '108 gasGate line 5',
    ]);
  });

  test('for a month that is yet to come', () => {
    expect(faultsOf(good, { at: '2025-06-30 23:59' })).toEqual(['402 period']);
  });

  test('for a party that was not a retailer in that month', () => {
    const participants = [participant('RETA', { role: 'retailer', from: '2025-08-01' })];

    expect(faultsOf(good, { participants })).toEqual(['107 retailer']);
  });

  test('from anyone but its retailer, the operator and the allocation agent', () => {
    expect(refusal('RETB', 'retailer')).toEqual(['123 participant line 1']);
    expect(refusal('TSOA', 'tso')).toEqual(['111']);
    expect(refusal('RETA', 'retailer')).toEqual([]);
    expect(refusal('operator', 'operator')).toEqual([]);
    expect(refusal('ALLA', 'allocationAgent')).toEqual([]);
  });
});

test('a header with no rows is a sound file that holds no submission', () => {
  const reading = fileReadingOf(readFile(file('GAS040')), { code: 'RETA', roles: ['retailer'] }, '');

  expect(reading).toMatchObject({ faults: [], messages: [] });
});

describe('a file reads the same when saved', () => {
  const plain = file('GAS050', icpDay('01/07/2025', '10.5,,E'), icpDay('02/07/2025', '12'));
  const eachLine = (change) => plain.split('\r\n').map(change).join('\r\n');
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['plainly', plain],
    ['with a byte order mark', `\ufeff${plain}`],
    ['as UTF-16', utf16(`\ufeff${plain}`)],
    ['as big-endian UTF-16', utf16(`\ufeff${plain}`).swap16()],
    ['as UTF-16 with tabs', utf16(`\ufeff${plain.replaceAll(',', '\t')}`)],
    ['in lower case', plain.toLowerCase()],
    ['with semicolons and decimal commas', plain.replaceAll(',', ';').replace('10.5', '10,5')],
    ['with carriage returns alone', plain.replaceAll('\n', '')],
    ['with rows padded by commas', eachLine((line) => `${line},,,,,,`)],
    ['with spaces around cells', plain.replaceAll(',', ' , ')],
    ['with every cell quoted', eachLine((line) => `"${line.replaceAll(',', '","')}"`)],
    ['with blank rows at the end', `${plain}\r\n,,,,\r\n\r\n`],
    ['with Jul-25 for the month', plain.replaceAll('DET,07/2025', 'DET,Jul-25')],
    ['with the month as its first day', plain.replaceAll('DET,07/2025', 'DET,1/07/2025')],
    ['with short dates and times', plain.replace(/0(\d)\/07\/2025/g, '$1/7/25').replace('09:00:00', '9:00')],
  ])('%s', (_, content) => {
    const entries = [
      [1, '10.5', '0', true, 2],
      [2, '12', '0', false, 3],
    ];

    expect(readFile(content).submission).toEqual({
      type: 'GAS050',
      period: '2025-07',
      retailer: 'RETA',
      series: [{ gasGate: AAA, network: 'NETA', group: '1', profile: 'XTOU', icp: ICP1, entries }],
      faults: [],
    });
  });

  test('with blank rows between, which still count as lines', () => {
    expect(faultsOf(plain.replace(',12', ',twelve').replaceAll('\r\n', '\r\n\r\n'))).toEqual([
      '102 consumption line 5',
    ]);
  });
});

describe('the acknowledgement', () => {
  function linesFor(content) {
    const messages = [{ id: 7, type: 'GAS050', ...verdictOn(readFile(content)) }];
    const mail = acknowledgement({
      sender: 'RETA',
      file: { name: 'a.txt' },
      messages,
      now: nz('2025-08-04'),
    });
    return mail.content.trimEnd().split('\r\n');
  }

  test('says that a file was accepted, and then gives its warnings', () => {
    expect(linesFor(july.daily('RETA', { icp: '0000000001NA000', gj: 1 }))).toEqual([
      'HDR,GASACK,ALLA,RETA,RETA,04/08/2025,10:00:00,2',
      'DET,a.txt,GAS050,000,,,,Accepted.,',
      expect.stringMatching(/^DET,a.txt,GAS050,452,,2,icp,/),
    ]);
  });

  test('of a refused file has only its faults', () => {
    expect(linesFor(file('GAS050', icpDay('01/08/2025'))).slice(1)).toEqual([
      expect.stringMatching(/^DET,a.txt,GAS050,403,,2,day,/),
    ]);
  });
});
