import { describe, expect, test } from 'vitest';
import { mailOf } from '../../../../rules/au-gas/asexml/mail.ts';
import { ENWAVE_MESSAGES } from '../../../../rules/au-gas/enwave-transfer/inbound.ts';
import { siteContext, siteDecider } from '../../../../rules/au-gas/registry/decider.ts';
import { standingOn, withChange } from '../../../../rules/au-gas/registry/history.ts';
import { moveAt } from '../../../../rules/au-gas/rolr/move.ts';
import { settleAt } from '../../../../rules/au-gas/rolr/settlement.ts';
import { successionOf } from '../../../../rules/au-gas/rolr/succession.ts';
import { applyEffects, begin, effectsOf, passTime, receive } from '../../../../rules/core/changes.ts';
import { aSite, local } from '../../../support/rules/sites.ts';
import { aTransfer, aTransferSite, toAll } from '../../../support/rules/transfers.ts';
import { BODIES } from '../enwave-transfer/support.ts';

/** Settles and moves one site at the site's own time, as an event does. */
function fail(site, { failed = 'RETA', transferDay = '2027-07-09', record = site.record() } = {}) {
  const [{ refData }, at] = [site, site.now()];
  const terms = { region: record.region, failed, transferDay, designated: null };
  const settled = settleAt(terms, siteContext(record, { at, refData }));
  const first = applyEffects(
    begin(siteDecider, record, refData),
    settled.flatMap(({ effects }) => effects()),
    at,
  );
  const move = moveAt(terms, successionOf(terms, refData), siteContext(first.state, { at, refData }));
  const last = applyEffects(first, move?.effects ?? [], at);
  return {
    record: last.state,
    transfer: last.state.cases.at(-1),
    settlements: settled.map(({ settlement }) => settlement),
    holders: (...days) => days.map((day) => standingOn(last.state, day).retailer),
    told: mailOf(effectsOf(last, 'notice', 'mail'), refData, at, () => '0')
      .map(({ recipient, type }) => `${recipient} ${type}`)
      .sort(),
  };
}
const AROUND = ['2027-07-08', '2027-07-09'];

/** RETB took the site on 13 July, and RETA asks for it back. */
function aCorrection(region) {
  const site = aTransfer('COM', { region });
  expect(site.correct()).toEqual([]);
  return site;
}

describe.each(['REQ', 'OBJ', 'PEN'])('a transfer at %s', (stage) => {
  test.each([
    ['wa', 'CAN'],
    ['sa', 'RCA'],
  ])('to the failed retailer is cancelled in %s, as %s', (region, ended) => {
    const after = fail(aTransfer(stage, { region }), { failed: 'RETB' });
    expect(after.transfer).toMatchObject({ stage: ended, cancellation: 'lastResort' });
    expect(after.told).toEqual(toAll('TFR-CAN-NOTF'));
    expect(after.holders(...AROUND)).toEqual(['RETA', 'RETA']);
  });

  test('from the failed retailer is cancelled in WA, and the customer goes to the RoLR', () => {
    const after = fail(aTransfer(stage));
    expect(after.transfer.stage).toBe('CAN');
    expect(after.holders(...AROUND)).toEqual(['RETA', 'LAST']);
  });

  test('from the failed retailer completes on the transfer day in SA', () => {
    const after = fail(aTransfer(stage, { region: 'sa' }));
    expect(after.transfer).toMatchObject({ stage: 'RCO', transferDay: '2027-07-09' });
    expect(after.told).toEqual(expect.arrayContaining(toAll('TFR-CONF-NOTF')));
    expect(after.holders(...AROUND)).toEqual(['RETA', 'RETB']);
  });

  test('between other retailers is left alone', () => {
    expect(fail(aTransfer(stage), { failed: 'RETC' })).toMatchObject({ transfer: { stage }, told: [] });
  });
});

test.each([
  ['sa', '2027-07-21', 'RCO', 'RETA', 'RETB'],
  ['sa', '2027-07-22', 'PEN', 'LAST', 'LAST'],
  ['wa', '2027-07-22', 'CAN', 'RETA', 'LAST'],
])('in %s, a move-in on %s ends at %s after an event on 11 July', (region, day, stage, current, holder) => {
  const site = aTransferSite({ region });
  site.moveIn(day);
  const after = fail(site, { transferDay: '2027-07-11' });
  expect(after.transfer).toMatchObject({ stage, current });
  expect(after.holders('2027-07-11')).toEqual([holder]);
});

test.each([
  ['wa', 'RETA', 'CAN', ['RETB', 'RETB']],
  ['sa', 'RETA', 'RCA', ['RETB', 'RETB']],
  ['sa', 'RETB', 'RCO', ['RETA', 'RETA']],
  ['wa', 'RETB', 'REQ', ['RETB', 'LAST']],
])('in %s, RETA’s correction against RETB when %s fails is at %s', (region, failed, stage, holders) => {
  const after = fail(aCorrection(region), { failed, transferDay: '2027-07-15' });
  expect(after.transfer.stage).toBe(stage);
  expect(after.holders('2027-07-13', '2027-07-15')).toEqual(holders);
});

describe('in Victoria', () => {
  function aNotice(transferType, proposedDate) {
    const site = aSite({ region: 'vic', meterOwner: 'META' });
    const body = { ...site.named, ...BODIES.NRCTN, transferType, proposedDate };
    expect(site.send('RETB', ENWAVE_MESSAGES.notices, body)).toEqual([]);
    return site;
  }

  test.each([
    ['ONSITE', '2027-08-24', 'RETB', 'RCA', 'RETA', '0001'],
    ['ONSITE', '2027-08-24', 'RETA', 'RCO', 'RETB', '0001'],
    ['MOVEIN', '2027-07-19', 'RETA', 'RCO', 'RETB', '0002'],
    ['MOVEIN', '2027-07-20', 'RETA', 'REQ', 'LAST', '0002'],
  ])('%s for %s, when %s fails, is at %s', (type, day, failed, stage, holder, reason) => {
    const after = fail(aNotice(type, day), { failed });
    expect(after.transfer.stage).toBe(stage);
    expect(after.settlements).toMatchObject([{ requestId: '1', reason }]);
    expect(after.holders(...AROUND)).toEqual(['RETA', holder]);
  });

  describe('a move-in that runs on, to which the failed retailer had objected', () => {
    function inherited() {
      const site = aNotice('MOVEIN', '2027-08-24');
      expect(site.send('RETA', ENWAVE_MESSAGES.objections, { ...site.named, ground: 'DEBT' })).toEqual([]);
      return { site, ...fail(site.at('2027-07-09')) };
    }

    test('is made known to the RoLR, which can withdraw the objection', () => {
      const { site, record, told } = inherited();
      expect(told).toEqual(['LAST CTOBJN', 'LAST NRCTN']);
      const { type, schema } = ENWAVE_MESSAGES['objection-withdrawals'];
      const body = schema.parse({ ...site.named, basis: 'Nothing is owed to us' });
      const message = {
        id: 9,
        type,
        sender: 'LAST',
        receivedAt: site.now(),
        envelope: { region: 'vic' },
        body,
      };
      const after = receive(begin(siteDecider, record, site.refData), message);
      expect([after.verdicts[0].faults, after.state.cases[0].stage]).toEqual([[], 'REQ']);
    });

    test('still ends 20 business days after the objection', () => {
      const { site, record, transfer } = inherited();
      const owed = transfer.deadlines.filter(
        ({ type, settledAt }) => type === 'objectionWithdrawal' && !settledAt,
      );
      expect(owed).toMatchObject([{ owedBy: 'LAST', dueDate: '2027-08-03' }]);
      const { cases } = passTime(
        begin(siteDecider, record, site.refData),
        local('2027-08-04 00:00', 'vic'),
      ).state;
      expect(cases).toMatchObject([{ stage: 'CAN', cancellation: 'objection' }]);
    });
  });
});

describe('the move', () => {
  const changed = (site, effectiveOn, items) =>
    withChange(
      site.record(),
      { effectiveOn, reason: 'DCR004', changedBy: 'NETA', items },
      local('2027-07-06'),
    );

  test.each([
    ['wa', { meterType: 'Interval' }, 'RETA'],
    ['sa', { meterType: 'Interval' }, 'LAST'],
    ['sa', { status: 'Decommissioned' }, 'LAST'],
    ['sa', { status: 'Deregistered' }, 'RETA'],
  ])('in %s leaves %o with %s', (region, setting, holder) => {
    expect(fail(aSite({ region, ...setting })).holders('2027-07-09')).toEqual([holder]);
  });

  test('is carried past a later-dated change, tells nobody, and is made once', () => {
    const site = aSite();
    const { record, told } = fail(site, { record: changed(site, '2027-07-20', { gasZone: '11071' }) });
    expect(standingOn(record, '2027-07-09')).toMatchObject({
      retailer: 'LAST',
      reason: 'ROLR',
      gasZone: '11061',
    });
    expect(standingOn(record, '2027-07-20')).toMatchObject({
      retailer: 'LAST',
      retailerSince: '2027-07-09',
      gasZone: '11071',
    });
    expect(told).toEqual([]);
    expect(fail(site, { record }).record).toBe(record);
  });

  test('takes a MIRN from the day on which the failed retailer was to get it', () => {
    const site = aSite({ retailer: 'RETB' });
    const after = fail(site, { record: changed(site, '2027-07-12', { retailer: 'RETA' }) });
    expect(after.holders('2027-07-11', '2027-07-12')).toEqual(['RETB', 'LAST']);
  });
});
