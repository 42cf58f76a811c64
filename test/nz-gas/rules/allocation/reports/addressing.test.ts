import { describe, expect, test } from 'vitest';
import { reportsOf } from '../../../../../rules/nz-gas/allocation/reports/index.ts';
import { nz } from '../../../../support/rules/clock.ts';
import { PARTICIPANTS, participant } from '../support/market.ts';
import { linesOf } from '../support/month.ts';
import { detailsTo, julyRun, recipientsOf, reportTo } from '../support/reported.ts';

const consenting = (...consents) => julyRun({ lists: { consents } });
const consent = (retailer, recipient, dates = {}) => ({ retailer, recipient, ...dates });

test('with no consents, an initial allocation makes these reports and no others', () => {
  const received = {};
  for (const { code, recipients } of reportsOf(julyRun())) {
    for (const to of recipients) received[to] = [...(received[to] ?? []), code];
  }

  expect(received).toEqual({
    RETA: ['GAR010', 'GAR020', 'GAR030', 'GAR040'],
    RETB: ['GAR010', 'GAR020', 'GAR030', 'GAR040'],
    GASW: ['GAR060', 'GAR070'],
    TSOA: ['GAR130', 'GAR130a'],
    TSOB: ['GAR130', 'GAR130a'],
    GICX: ['GAR130a', 'GAR130a', 'GAR110', 'GAR170', 'GAR180', 'GAR190'],
  });
});

describe('names and headers', () => {
  const run = consenting(consent('RETA', 'NETA'), consent('RETB', 'TSOA'));

  test.each([
    ['GAR010', 'RETA', 'RETA', 93],
    ['GAR010', 'NETA', 'APAR', 62],
    ['GAR020', 'RETB', 'RETB', 2],
    ['GAR030', 'RETB', 'RETB', 2],
    ['GAR040', 'RETA', 'RETA', 62],
    ['GAR060', 'GASW', 'APAR', 31],
    ['GAR070', 'GASW', 'APAR', 2],
    ['GAR110', 'GICX', 'APAR', 3],
    ['GAR170', 'GICX', 'APAR', 12],
    ['GAR170b', 'TSOA', 'APAR', 1],
    ['GAR180', 'GICX', 'APAR', 155],
    ['GAR180b', 'TSOA', 'APAR', 31],
    ['GAR190', 'GICX', 'APAR', 93],
  ])('%s to %s is about %s and counts %i rows', (code, to, about, count) => {
    const report = reportTo(run, code, to);
    const [header, ...details] = linesOf(report);
    const type = code.replace('b', '');

    expect(report.name).toBe(`ALLA_G_${to}_${type}_202507_20250807_115500.TXT`);
    expect(header).toBe(`HDR,${type},ALLA,${about},${to},07/08/2025,11:55:00,${count}`);
    expect(details).toHaveLength(count);
  });

  test('no two reports of a run have the same name', () => {
    const names = reportsOf(run).map(({ name }) => name);

    expect(new Set(names).size).toBe(names.length);
  });

  test('are in New Zealand time, summer time included', () => {
    const report = reportTo(julyRun({ at: new Date('2025-11-16T18:55:00Z') }), 'GAR020', 'RETA');

    expect(report.name).toBe('ALLA_G_RETA_GAR020_202507_20251117_075500.TXT');
  });

  test.each([
    ['initial', 'I'],
    ['interim', 'M'],
    ['final', 'F'],
    ['special', 'S'],
  ])('the %s stage is written %s', (stage, letter) => {
    expect(detailsTo(julyRun({ stage }), 'GAR020', 'RETA')[0].split(',')[2]).toBe(letter);
  });
});

describe('a distributor', () => {
  const whose = (lines) => [...new Set(lines.map((line) => line.split(',').slice(3, 5).join(' ')))];

  test.each(['GAR010', 'GAR020', 'GAR030'])('sees in %s only consenting retailers on its network', (code) => {
    const run = consenting(consent('RETA', 'NETA'), consent('RETB', 'NETB'));

    expect(whose(detailsTo(run, code, 'NETA'))).toEqual(['RETA AAA00100']);
    expect(whose(detailsTo(run, code, 'NETB'))).toEqual(['RETB BBB00100']);
  });

  test('sees residual profiles only at its own gates where a consenting retailer trades', () => {
    const run = consenting(consent('RETA', 'NETA'), consent('RETC', 'NETB'));

    expect(whose(detailsTo(run, 'GAR040', 'NETA'))).toEqual(['AAA00100 NETA']);
    expect(detailsTo(run, 'GAR040', 'NETB')).toEqual([]);
  });

  test.each([
    [{ from: '2025-08-07' }, true],
    [{ to: '2025-08-07' }, true],
    [{ to: '2025-08-06' }, false],
    [{ from: '2025-08-08' }, false],
  ])('with consent %o gets a report on 7 August: %s', (dates, gets) => {
    expect(recipientsOf(consenting(consent('RETA', 'NETA', dates)), 'GAR010').includes('NETA')).toBe(gets);
  });

  test('that is also a retailer gets one file with both views', () => {
    const participants = [...PARTICIPANTS.slice(1), participant('RETA', 'retailer', 'distributor')];
    const gasGates = julyRun().refData.gasGates.map((gate, index) =>
      index ? gate : { ...gate, network: 'RETA' },
    );
    const run = julyRun({ lists: { participants, gasGates, consents: [consent('RETB', 'RETA')] } });

    expect(recipientsOf(run, 'GAR020')).toEqual(['RETA', 'RETB']);
    expect(whose(detailsTo(run, 'GAR020', 'RETA'))).toEqual([
      'RETA AAA00100',
      'RETA BBB00100',
      'RETB AAA00100',
    ]);
  });
});

test('consent for a TSO brings it only GAR170b and GAR180b, and nothing to another TSO', () => {
  const run = consenting(consent('RETB', 'TSOA'));

  expect(['GAR010', 'GAR170b', 'GAR180b'].map((code) => recipientsOf(run, code))).toEqual([
    ['RETA', 'RETB'],
    ['TSOA'],
    ['TSOA'],
  ]);
});

test('the industry body’s reports go to whoever holds its role that day', () => {
  const participants = [
    ...PARTICIPANTS.slice(0, -1),
    participant('OLDB', { role: 'industryBody', to: '2025-07-31' }),
    participant('NEWB', { role: 'industryBody', from: '2025-08-01' }),
  ];

  expect(recipientsOf(julyRun({ lists: { participants }, at: nz('2025-08-07') }), 'GAR180')).toEqual([
    'NEWB',
  ]);
});
