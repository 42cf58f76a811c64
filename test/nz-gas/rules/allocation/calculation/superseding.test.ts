import { describe, expect, test } from 'vitest';
import { july } from '../support/files.ts';
import { AAA, BBB, gate, ICP2, NDP, NDP1, NDP2, NOTIONAL } from '../support/market.ts';
import { allocate, consumedAt, injectedOn } from '../support/month.ts';

describe('a later file', () => {
  const consumed = (...files) => consumedAt(allocate([july.injection(AAA, 100), ...files]));

  test('replaces a monthly total of the same group, and leaves the others', () => {
    const first = july.monthly('RETA', { group: 4, gj: 100 }, { gj: 200 });

    expect(consumed(first, july.monthly('RETB', { gj: 50 }), july.monthly('RETA', { gj: 0 }))).toEqual({
      'RETA 4': 100,
      'RETA 6': 0,
      'RETB 6': 50,
    });
  });

  test.each([
    ['ends', { to: 15 }, 15 * 20],
    ['starts', { from: 30 }, 2 * 20],
  ])(
    'replaces an ICP’s month, so that a gap at one end %s its supply, and leaves other ICPs',
    (_, span, gj) => {
      const first = july.daily('RETA', { gj: 10 }, { icp: ICP2, group: 2, gj: 1 });

      expect(consumed(first, july.daily('RETA', { gj: 20, ...span }))).toEqual({
        'RETA 1': gj,
        'RETA 2': 31,
      });
    },
  );

  test('ends a dynamic profile’s supply with a trailing gap', () => {
    expect(consumed(july.dynamic('RETA', { gj: 10 }), july.dynamic('RETA', { gj: 10, to: 15 }))).toEqual({
      'RETA 5': 150,
    });
  });

  test('can move an ICP to another group and gate', () => {
    const files = [july.daily('RETA', { gj: 10 }), july.daily('RETA', { gate: BBB, group: 2, gj: 10 })];
    const month = allocate(files, { gasGates: [gate(AAA), gate(BBB)] });

    expect(consumedAt(month, AAA)['RETA 1']).toBeUndefined();
    expect(consumedAt(month, BBB)).toEqual({ 'RETA 2': 310 });
  });

  test('does not replace another retailer’s days of the same ICP', () => {
    const files = [july.daily('RETA', { gj: 10 }), july.daily('RETB', { gj: 10, from: 31 })];

    expect(consumed(...files)).toEqual({ 'RETA 1': 310, 'RETB 1': 10 });
  });

  test('replaces the days of the same dynamic profile', () => {
    const first = july.dynamic('RETA', { gj: 10 }, { profile: 'D002', gj: 1 });

    expect(consumed(first, july.dynamic('RETA', { gj: 2 }))).toEqual({ 'RETA 5': 93 });
  });

  test('replaces days of injection, whether it names the gate or its welded point', () => {
    const files = [july.injection(AAA, 100), july.injection('WELD0001', 80, { from: 31 })];
    const weldedPoints = [{ tso: 'TSOA', gasGate: AAA, weldedPoint: 'WELD0001' }];
    const month = allocate([...files, july.monthly('RETA', { gj: 1 })], { weldedPoints });

    expect([injectedOn(month, 30), injectedOn(month, 31)]).toEqual([100, 80]);
  });
});

describe('at a notional delivery point', () => {
  const atPoint = july.monthly('RETA', { gate: NDP, gj: 500 });
  const atGates = july.monthly('RETA', { gate: NDP1, gj: 100 }, { gate: NDP2, gj: 200 });
  const [whole, first, second] = [
    july.injection(NDP, 100),
    july.injection(NDP1, 10),
    july.injection(NDP2, 20),
  ];

  test.each([
    ['its gates’ consumption adds up', [atGates], 300],
    ['consumption at the point replaces that at its gates', [atGates, atPoint], 500],
    ['consumption at its gates replaces that at the point', [atPoint, atGates], 300],
  ])('%s', (_, files, gj) => {
    expect(consumedAt(allocate([whole, ...files], { gasGates: NOTIONAL }), NDP)).toEqual({ 'RETA 6': gj });
  });

  test.each([
    ['its gates’ injection adds up', [first, second], 30],
    ['its own injection replaces its gates’', [first, second, whole], 100],
    ['its own injection stands while one gate has none', [whole, first], 100],
    ['its own injection stands while one gate’s is older', [second, whole, first], 100],
    ['later injection at each gate replaces its own', [whole, first, second], 30],
  ])('%s', (_, files, gj) => {
    expect(injectedOn(allocate([...files, atPoint], { gasGates: NOTIONAL }), 1, NDP)).toBe(gj);
  });

  test('a welded point that its gates share stands for the point', () => {
    const weldedPoints = [NDP1, NDP2].map((gasGate) => ({ tso: 'TSOA', gasGate, weldedPoint: 'WELD0001' }));
    const month = allocate([july.injection('WELD0001', 70), atPoint], { gasGates: NOTIONAL, weldedPoints });

    expect([injectedOn(month, 1, NDP), month.missing]).toEqual([70, []]);
  });
});
