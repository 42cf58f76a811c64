import { describe, expect, test } from 'vitest';
import { locate } from '../../../../rules/core/files/lines.ts';
import { faultsIn } from '../../../support/rules/faults.ts';
import { locatedFaults, readFile, readMessages } from '../../../support/rules/files.ts';
import { aMeter, aRegister } from '../../../support/rules/messages.ts';
import { ICP, OTHER_ICP } from '../../../support/rules/register.ts';
import { requested } from '../../../support/rules/scenario.ts';

const GAN = `P,${ICP},,AA,04/03/2027,ref-1`;

describe('a switch file', () => {
  const HEADER = 'HDR,RQSWITCHGAN,RETA,GREG,02/03/2027,09:15:00,1,Batch 7';
  const body = { icp: ICP, acceptanceCode: 'AA', expectedSwitchDate: '2027-03-04', userReference: 'ref-1' };

  test.each([
    ['as specified', `${HEADER}\r\n${GAN}\r\n`],
    ['with semicolons', `${HEADER}\n${GAN}`.replaceAll(',', ';')],
    ['with padded and blank rows', `\n${HEADER},,\n,,,,\n\n${GAN},,,,\n\n`],
    ['in small letters', `hdr,rqswitchgan,reta,greg,2/3/27,9:15,1,Batch 7\n${GAN.toLowerCase()}`],
    ['with spaces and quotes', `${HEADER}\n "P" , 0230994598FD-DF1 , , AA , "4-Mar-27" , "ref-1" `],
  ])('is read %s', (_, text) => {
    const reading = readFile(text);

    expect(reading).toMatchObject({ type: 'RQSWITCHGAN', userReference: 'Batch 7', faults: [] });
    expect(reading.messages).toMatchObject([{ type: 'GAN', subject: ICP, body }]);
  });

  test.each(['', GAN, HEADER.replace('RQSWITCHGAN', 'RQDISMAINT'), `${GAN}\n${HEADER}\n${GAN}`])(
    'is not recognised in %j',
    (text) => {
      expect(readFile(text)).toBeNull();
    },
  );

  test.each([
    ['123 sender line 1', 'RETA', 'RETB'],
    ['102 recipient line 1', 'GREG', 'RETB'],
    ['102 createdOn line 1', '02/03/2027', '30/02/2027'],
    ['101 createdAt line 1', '09:15:00', ''],
    ['124 rowCount line 1', ',1,', ',2,'],
    ['124 rowCount line 1', ',1,', ',0,'],
  ])('is refused whole with %s, under its own reference', (expected, right, wrong) => {
    const reading = readFile(`${HEADER.replace(right, wrong)}\n${GAN}`);

    expect(faultsIn(reading)).toEqual([expected]);
    expect(reading.userReference).toBe('Batch 7');
  });

  test('is refused from a participant who is no retailer', () => {
    expect(faultsIn(readFile(`${HEADER}\n${GAN}`, { code: 'RETA', roles: ['meterOwner'] }))).toEqual(['111']);
  });

  test('is refused unread past 50,000 rows', () => {
    expect(readFile(HEADER + '\nP'.repeat(50_001))).toMatchObject({
      faults: [{ code: '105' }],
      messages: [],
    });
  });

  test('keeps its good rows, and answers each bad one at its line', () => {
    const messages = readMessages(
      'GAN',
      `P,${ICP},,ZZ,,ref-2`,
      GAN,
      'P,0230994598FDDF2,,AA,04/03/2027',
      `DET,${ICP},,AA,04/03/2027`,
      `${GAN},more`,
      'P,nonsense,,AA,04/03/2027',
    );

    expect(messages.map(locatedFaults)).toEqual([
      ['102 acceptanceCode line 2', '101 expectedSwitchDate line 2'],
      [],
      ['201 icp line 4'],
      ['125 recordType line 5'],
      ['126 line 6'],
      ['102 icp line 7'],
    ]);
    expect(messages[0]).toMatchObject({ subject: ICP, userReference: 'ref-2', raw: `P,${ICP},,ZZ,,ref-2` });
    expect(messages[5].subject).toBe('nonsense');
  });
});

describe('a GTN in a file', () => {
  const premises = (meters, icp = ICP) => `P,${icp},RETA,02/03/2027,25,META,${meters},`;
  const meter = (registers, id = 'M1') => `M,${ICP},${id},FRNT,15/02/2027,2.75,${registers},`;
  const register = (reading = '01234', icp = ICP) => `R,${icp},1,5,U,${reading},A`;

  test('nests its meters and registers, up to the next P row', () => {
    const rows = [premises(2), meter(2), register(), register('00007'), meter(1, 'M2'), register()];

    const [first, second] = readMessages('GTN', ...rows, premises(0, OTHER_ICP));

    expect(first.raw).toBe(rows.join('\n'));
    expect(first.body.meters).toEqual([
      aMeter({ registers: [aRegister(), aRegister({ switchReading: '00007' })] }),
      aMeter({ meterIdentifier: 'M2' }),
    ]);
    expect(second.body).toMatchObject({ icp: OTHER_ICP, meters: [] });
  });

  test.each([
    ['a meter too few', [premises(2), meter(1), register()], ['124 numberOfMeters line 2']],
    ['a meter too many', [premises(0), meter(1), register()], ['124 numberOfMeters line 2']],
    ['a register too few', [premises(1), meter(2), register()], ['124 numberOfRegisters line 3']],
    ['a register too many', [premises(1), meter(0), register()], ['124 numberOfRegisters line 3']],
    ['no P row', [meter(1), register()], ['125 recordType line 2']],
    ['a register before its meter', [premises(1), register(), meter(0)], ['125 recordType line 3']],
    ['a row of no known type', [premises(1), meter(1), register(), 'X,1'], ['125 recordType line 5']],
    ['another ICP’s register', [premises(1), meter(1), register('01234', OTHER_ICP)], ['324 icp line 4']],
    [
      'faults on several rows',
      [premises('x'), meter(1, ''), register('12a')],
      ['102 numberOfMeters line 2', '101 meterIdentifier line 3', '102 switchReading line 4'],
    ],
  ])('with %s is refused, and the next is still read', (_, rows, faults) => {
    expect(readMessages('GTN', ...rows, premises(0, OTHER_ICP)).map(locatedFaults)).toEqual([faults, []]);
  });

  test('has the faults that the rules find pointed at their own rows', () => {
    const [{ body, lines }] = readMessages(
      'GTN',
      premises(2),
      meter(2),
      register(),
      register('7'),
      meter(0, 'M2'),
    );

    const { faults } = requested().rule('GTN', '2027-03-01', body);

    expect(faultsIn(locate(faults, lines))).toEqual([
      '203 switchDate line 2',
      '323 meters[0].registers[1].switchReading line 5',
      '322 meters[1].registers line 6',
    ]);
  });
});
