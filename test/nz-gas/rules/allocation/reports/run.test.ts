import { describe, expect, test } from 'vitest';
import { july } from '../support/files.ts';
import { AAA, BBB, gate, ICP1, ICP2, ICP3, NDP, NDP1, NOTIONAL } from '../support/market.ts';
import { allocate, aRun } from '../support/month.ts';
import { detailsTo, groupTotal, julyRun, LISTS, onTheFirst, recipientsOf } from '../support/reported.ts';

const run = julyRun();

describe('a retailer’s reports', () => {
  test('GAR010 has each day’s allocation and UFG by group and contract', () => {
    // 400 / 31 = 12.903 was consumed in group 6.
    expect(onTheFirst(detailsTo(run, 'GAR010', 'RETA'))).toEqual([
      'DET,07/2025,I,RETA,AAA00100,NETA,1,1100,01/07/2025,51.000,1.000,',
      'DET,07/2025,I,RETA,AAA00100,NETA,6,1100,01/07/2025,14.000,1.097,',
      'DET,07/2025,I,RETA,BBB00100,NETB,2,2100,01/07/2025,16.500,1.500,',
    ]);
  });

  test('GAR010 marks only the row that the retailer estimated', () => {
    const lines = ['RETA', 'RETB'].flatMap((to) => detailsTo(run, 'GAR010', to));

    expect(lines.filter((line) => line.endsWith('E'))).toEqual([
      'DET,07/2025,I,RETA,BBB00100,NETB,2,2100,02/07/2025,16.500,1.500,E',
    ]);
  });

  test('GAR010’s days of UFG sum to the allocation less the submission', () => {
    const days = detailsTo(run, 'GAR010', 'RETB').filter((line) => line.includes(AAA));

    expect(days.reduce((mj, line) => mj + Number(line.split(',')[10].replace('.', '')), 0)).toBe(85_000);
  });

  test('GAR020 has the month by gate and group', () => {
    expect(detailsTo(run, 'GAR020', 'RETA')).toEqual([
      'DET,07/2025,I,RETA,AAA00100,NETA,1,1581.000,31.000,',
      'DET,07/2025,I,RETA,AAA00100,NETA,6,434.000,34.000,',
      'DET,07/2025,I,RETA,BBB00100,NETB,2,511.500,46.500,E',
    ]);
  });

  test('GAR030 adds the 11 months before, and reaches a retailer that has since left', () => {
    const yearByGroup = [
      groupTotal('RETB', AAA, '4', { allocated: 9000, consumed: 9100, estimated: true }),
      groupTotal('RETC', AAA, '6', { allocated: 50, consumed: 40 }),
    ];
    const withYear = julyRun({ earlier: { yearByGroup } });

    expect(detailsTo(withYear, 'GAR030', 'RETB')).toEqual([
      'DET,07/2025,I,RETB,AAA00100,NETA,4,10085.000,-15.000,E',
      'DET,07/2025,I,RETB,BBB00100,NETB,3,170.500,15.500,',
    ]);
    expect(detailsTo(withYear, 'GAR030', 'RETC')).toEqual([
      'DET,07/2025,I,RETC,AAA00100,NETA,6,50.000,10.000,',
    ]);
  });

  test('GAR040 has the residual profile, also as a share of the month’s injection', () => {
    expect(onTheFirst(detailsTo(run, 'GAR040', 'RETB'))).toEqual([
      'DET,07/2025,I,AAA00100,NETA,01/07/2025,49.000,1.5806',
      'DET,07/2025,I,BBB00100,NETB,01/07/2025,0.000,0.0000',
    ]);
  });

  test('GAR040 leaves out gates where the retailer does not trade', () => {
    const withThird = julyRun({ later: [july.monthly('RETC', { gj: 0 })] });

    expect(detailsTo(withThird, 'GAR040', 'RETC').filter((line) => line.includes(BBB))).toEqual([]);
  });
});

describe('the public reports', () => {
  const earlierMonth = (period, days, gasGate = AAA) => ({
    period,
    gasGate,
    network: 'NETA',
    injection: 1_900_000n,
    consumed: 2_100_000n,
    shape: Array(days).fill('7.000'),
  });
  const gates = [earlierMonth('2024-08', 31), earlierMonth('2024-07', 31), earlierMonth('2025-06', 30, BBB)];

  test('GAR060 has earlier months and then this one, without exempt gates', () => {
    const lines = detailsTo(julyRun({ earlier: { gates } }), 'GAR060', 'GASW');

    expect(lines).toHaveLength(93);
    expect([lines[0], lines[31], lines[92]]).toEqual([
      'DET,AAA00100,NETA,01/07/2024,7.000',
      'DET,AAA00100,NETA,01/08/2024,7.000',
      'DET,AAA00100,NETA,31/07/2025,49.000',
    ]);
  });

  test('GAR060 keeps a negative day that GAR040 shows as zero', () => {
    const dipped = julyRun({ later: [july.injection(AAA, 40, { to: 1 })] });

    expect(detailsTo(dipped, 'GAR060', 'GASW')[0]).toBe('DET,AAA00100,NETA,01/07/2025,-11.000');
    expect(detailsTo(dipped, 'GAR040', 'RETA')[0]).toBe(
      'DET,07/2025,I,AAA00100,NETA,01/07/2025,0.000,0.0000',
    );
  });

  test('GAR070 has UFG for the month and for the 12 months to it, without exempt gates', () => {
    // With August 2024 the year has 5000 GJ injected and 5050 consumed.
    expect(detailsTo(julyRun({ earlier: { gates } }), 'GAR070', 'GASW')).toEqual([
      'DET,07/2025,I,AAA00100,NETA,3100.000,1.0200,1.085000,150.000,4.84,-50.000,-1.00,RETA,2015.000',
      'DET,07/2025,I,AAA00100,NETA,3100.000,1.0200,1.085000,150.000,4.84,-50.000,-1.00,RETB,1085.000',
    ]);
  });

  test('GAR070 gives a G1M gate’s own factor, once its exemption has ended', () => {
    const lifted = gate(BBB, { network: 'NETB', tso: 'TSOB', from: '2025-08-01' });
    const lines = detailsTo(julyRun({ lists: { gasGates: [...LISTS.gasGates, lifted] } }), 'GAR070', 'GASW');

    expect(lines[2]).toBe(
      'DET,07/2025,I,BBB00100,NETB,682.000,1.0100,1.100000,62.000,9.09,62.000,9.09,RETA,511.500',
    );
  });

  test('leave out an exempt gate that has since closed', () => {
    const gasGates = LISTS.gasGates.map((each) => ({ ...each, to: '2025-07-31' }));
    const closed = julyRun({ lists: { gasGates } });

    for (const code of ['GAR060', 'GAR070'])
      expect(detailsTo(closed, code, 'GASW').join()).not.toContain(BBB);
  });
});

describe('the industry body’s reports', () => {
  test('GAR110 has the share of historical estimates in groups 3 to 6', () => {
    expect(detailsTo(run, 'GAR110', 'GICX')).toEqual([
      'DET,07/2025,I,RETA,AAA00100,NETA,400.000,100.000,25.00,0.00,0.00',
      'DET,07/2025,I,RETB,AAA00100,NETA,1000.000,125.000,12.50,0.00,0.00',
      'DET,07/2025,I,RETB,BBB00100,NETB,155.000,62.000,40.00,0.00,0.00',
    ]);
  });

  test('GAR110 measures a revision against the initial, as in the specification’s example', () => {
    const interim = julyRun({
      stage: 'interim',
      later: [july.monthly('RETA', { gj: 900, historical: 450 })],
      earlier: { initial: [groupTotal('RETA', AAA, '6', { consumed: 1000, historical: 600_000n })] },
    });

    expect(detailsTo(interim, 'GAR110', 'GICX')[0]).toBe(
      'DET,07/2025,M,RETA,AAA00100,NETA,900.000,450.000,50.00,-10.00,-25.00',
    );
  });

  test('GAR160 has each retailer’s total at all gates', () => {
    expect(detailsTo(julyRun({ stage: 'interim' }), 'GAR160', 'GICX')).toEqual([
      'DET,07/2025,M,RETA,2526.500',
      'DET,07/2025,M,RETB,1255.500',
    ]);
  });

  test.each([
    ['final', null, []],
    ['special', null, []],
    ['special', 'final', []],
    ['special', 'interim', ['GICX']],
  ])('GAR160 for a %s allocation that replaces %s goes to %j', (stage, replaces, recipients) => {
    expect(recipientsOf(julyRun({ stage, replaces }), 'GAR160')).toEqual(recipients);
  });

  test('GAR170 has injection, each group and each retailer, and direct connects too', () => {
    expect(detailsTo(run, 'GAR170', 'GICX')).toEqual([
      'DET,07/2025,I,NETA,AAA00100,TSOA,Injection,3100.000,',
      'DET,07/2025,I,NETA,AAA00100,RETA,AllocGroup 1,1550.000,',
      'DET,07/2025,I,NETA,AAA00100,RETA,AllocGroup 6,400.000,',
      'DET,07/2025,I,NETA,AAA00100,RETA,Retailer,1950.000,',
      'DET,07/2025,I,NETA,AAA00100,RETB,AllocGroup 4,1000.000,',
      'DET,07/2025,I,NETA,AAA00100,RETB,Retailer,1000.000,',
      'DET,07/2025,I,NETB,BBB00100,TSOB,Injection,682.000,',
      'DET,07/2025,I,NETB,BBB00100,RETA,AllocGroup 2,465.000,E',
      'DET,07/2025,I,NETB,BBB00100,RETA,Retailer,465.000,E',
      'DET,07/2025,I,NETB,BBB00100,RETB,AllocGroup 3,155.000,',
      'DET,07/2025,I,NETB,BBB00100,RETB,Retailer,155.000,',
      'DET,07/2025,I,NETA,DDD00100,TSOA,Injection,217.000,',
    ]);
  });

  test('GAR170 marks estimated injection, and not the consumption beside it', () => {
    const unsent = aRun(allocate([july.monthly('RETA', { gj: 310 })]));

    expect(detailsTo(unsent, 'GAR170', 'GICX').slice(0, 2)).toEqual([
      'DET,07/2025,I,NETA,AAA00100,TSOA,Injection,310.000,E',
      'DET,07/2025,I,NETA,AAA00100,RETA,AllocGroup 6,310.000,',
    ]);
  });

  test('GAR180 has every day of every group, with the injection and the factors', () => {
    expect(onTheFirst(detailsTo(run, 'GAR180', 'GICX'))).toEqual([
      'DET,202507,I,RETA,AAA00100,NETA,100.000,1.0200,1.085000,1,1100,01/07/2025,51.000',
      'DET,202507,I,RETA,AAA00100,NETA,100.000,1.0200,1.085000,6,1100,01/07/2025,14.000',
      'DET,202507,I,RETB,AAA00100,NETA,100.000,1.0200,1.085000,4,1200,01/07/2025,35.000',
      'DET,202507,I,RETA,BBB00100,NETB,22.000,1.0100,1.100000,2,2100,01/07/2025,16.500',
      'DET,202507,I,RETB,BBB00100,NETB,22.000,1.0100,1.100000,3,2200,01/07/2025,5.500',
    ]);
  });

  test('GAR190 has each ICP’s days with the file that stood for them', () => {
    const revised = julyRun({ later: [july.daily('RETA', { gj: 48, estimatedOn: 1 })] });
    const lines = detailsTo(revised, 'GAR190', 'GICX');

    expect([...onTheFirst(lines), lines[1]]).toEqual([
      `DET,202507,I,RETA,AAA00100,AAA00100,NETA,1,1100,${ICP1},01/07/2025,48.000,E,file-8`,
      `DET,202507,I,RETA,BBB00100,BBB00100,NETB,2,2100,${ICP2},01/07/2025,15.000,,file-4`,
      `DET,202507,I,RETB,BBB00100,BBB00100,NETB,3,2200,${ICP3},01/07/2025,5.000,,file-7`,
      `DET,202507,I,RETA,AAA00100,AAA00100,NETA,1,1100,${ICP1},02/07/2025,48.000,,file-8`,
    ]);
  });

  test('GAR190 names both the submitted gate and the allocated one', () => {
    const files = [july.injection(NDP, 10), july.daily('RETA', { gate: NDP1, gj: 9 })];

    expect(detailsTo(aRun(allocate(files, { gasGates: NOTIONAL })), 'GAR190', 'GICX')[0]).toBe(
      `DET,202507,I,RETA,NDP00101,NDP00100,NETA,1,1100,${ICP1},01/07/2025,9.000,,file-2`,
    );
  });
});
