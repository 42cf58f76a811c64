import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { EIEP6_EXAMPLES } from '../../../schemas/nz-gas/service-request/examples.ts';
import { BODIES } from '../../au-gas/rules/enwave-transfer/support.ts';
import { AU_REFERENCE, newMirns } from '../../support/australia.ts';
import { faultsOf } from '../../support/http.ts';
import { openMarket } from '../../support/market.ts';
import { metering } from '../../support/rules/maintenance.ts';
import { aMeter } from '../../support/rules/messages.ts';
import { newSite } from '../../support/switching.ts';

let market;
beforeAll(async () => {
  market = await openMarket({ reference: AU_REFERENCE });
});
afterAll(() => market.close());

const warningsOf = ({ warnings }) => faultsOf({ errors: warnings });
const noticeFor = async (code, name) =>
  (await market.as(code).mail('WARNING')).flatMap(({ rows }) => rows).filter((row) => row.startsWith(name));

describe('a value that the register does not keep', () => {
  async function meter(changes) {
    const { icp, meterIdentifier } = await newSite(market);
    const body = { icp, metering: metering(1, { meterIdentifier, ...changes }) };
    return (await market.as('META').post('/v1/nz/maintenance/metering', body)).body;
  }

  test('is warned of, with NONE as the remedy, when a meter owner names itself for equipment', async () => {
    const receipt = await meter({ loggerOwner: 'META', correctorOwner: 'META', telemetryOwner: 'META' });

    expect(warningsOf(receipt).sort()).toEqual(
      ['meterPressure', 'registerMultiplier', 'registerReadingDigits'].map(
        (field) => `242 metering.${field}`,
      ),
    );
    expect(receipt.warnings[0].remedy).toContain('NONE');
  });

  test.each([undefined, 'N', 'ZZZZ'])(
    'a logger owner of %s is refused with NONE as the remedy',
    async (loggerOwner) => {
      expect((await meter({ loggerOwner })).errors).toMatchObject([
        { field: 'metering.loggerOwner', remedy: expect.stringContaining('NONE') },
      ]);
    },
  );

  test('includes a pressure that the network’s replaces, but not one that is only respelt', async () => {
    expect(warningsOf(await meter({ atNetworkPressure: 'Y' }))).toEqual(['242 metering.meterPressure']);
    expect(warningsOf(await meter({ meterPressure: '2.5' }))).toEqual([]);
  });

  test('includes a vacant ICP’s connection status, of which a file’s sender gets a notice', async () => {
    const { icp } = await newSite(market);
    const rows = ['HDR,RQRETMAINT,RETA,GREG,01/03/2027,09:00:00,1,', `DET,${icp},,,,,,,01/03/2027,,ACTV,GVC`];

    const file = await market.as('RETA').upload('vacant.txt', rows.join('\r\n'));

    expect(file.warnings).toMatchObject([{ code: '242', line: 2, field: 'status.connectionStatus' }]);
    expect(await noticeFor('RETA', 'vacant.txt')).toEqual([
      expect.stringContaining(',2,242,status.connectionStatus,'),
    ]);
  });
});

describe('text that a forwarded file cannot carry', () => {
  const report = async (fields) =>
    (
      await market.as('RETA').post('/v1/nz/service-requests/svfault', {
        ...EIEP6_EXAMPLES.SVFAULT,
        icp: (await newSite(market)).icp,
        ...fields,
      })
    ).body;

  test('on an SVFAULT is warned of, and the case shows it to its parties alone', async () => {
    const receipt = await report({ number: 'F1', contactName: '王明' });
    const seenBy = async (code) => JSON.stringify(await market.as(code).read(`/v1/cases/${receipt.caseId}`));

    expect(warningsOf(receipt)).toEqual(['150 contactName']);
    expect(await seenBy('NETA')).toContain('王明');
    expect(await seenBy('RETA')).toContain('王明');
    expect(await seenBy('operator')).not.toContain('王明');
    expect(await seenBy('GICX')).not.toContain('王明');
  });

  test('includes a comma and a macron, and plain text draws no warning', async () => {
    const changed = await report({ number: 'F2', contactName: 'Smith, Jo', addressTown: 'Hāwera' });

    expect(warningsOf(changed).sort()).toEqual(['150 addressTown', '150 contactName']);
    expect(warningsOf(await report({ number: 'F3', contactName: "Jo O'Neill" }))).toEqual([]);
  });

  test('in an Enwave notice is warned of, as is a column that is not read', async () => {
    const [first, second] = await newMirns(market, 2, { region: 'vic' });
    const notice = { ...first, ...BODIES.NRCTN, proposedDate: '2027-04-20', customerName: '@Home' };
    const rows = [
      'MIRN,MIRN Checksum,Customer Name,Street Name 1,Site Address City,Site Address State,Site Address Postcode,Use Existing Metering,Transfer Type,Special Read Required,Proposed Transfer Date,Consumption History Required,Dog',
      `${second.mirn},${second.checksum},+Plus Ltd,Sandbox,Swan Hill,VIC,3585,Y,ONSITE,Y,20/04/2027,N,Savage`,
    ];

    const { body } = await market.as('RETB').post('/v1/au/vic/enwave-transfers/notices', notice);
    const file = await market.as('RETB').upload('NRCTN RETB NETA 270301 001.csv', rows.join('\r\n'));

    expect(warningsOf(body)).toEqual(['150 customerName']);
    expect(warningsOf(file).sort()).toEqual(['150 customerName', '151 null']);
    expect(await noticeFor('RETB', 'NRCTN')).toHaveLength(2);
  });

  test('in aseXML is warned of', async () => {
    const [site] = await newMirns(market, 1);
    const { body } = await market
      .as('NETA')
      .post('/v1/au/wa/register/details', { ...site, details: { accessDetails: 'Gate \uffff' } });

    expect(warningsOf(body)).toEqual(['150 details.accessDetails']);
  });
});

describe('an impossible date', () => {
  test('of a GTN’s last actual reading is refused', async () => {
    const site = await newSite(market);
    const { meterIdentifier, meterPressure } = site;
    const read = (lastActualReadingDate) => ({
      meters: [aMeter({ meterIdentifier, meterPressure, lastActualReadingDate })],
    });
    await site.send('RETB', 'gnt');

    for (const date of ['2031-02-15', '2027-03-02'])
      expect(faultsOf((await site.offer('RETA', 'gtn', read(date))).body)).toEqual([
        '203 meters[0].lastActualReadingDate',
      ]);
    await site.send('RETA', 'gtn', read('2027-03-01'));
  });

  test('on which a customer reported a fault is warned of', async () => {
    const fault = {
      ...EIEP6_EXAMPLES.SVFAULT,
      icp: (await newSite(market)).icp,
      number: 'F9',
      advisedOn: '2031-03-01',
    };

    expect(warningsOf((await market.as('RETA').post('/v1/nz/service-requests/svfault', fault)).body)).toEqual(
      ['203 advisedOn'],
    );
  });
});

describe('a filter', () => {
  test.each([
    ['/v1/mailbox?type=', 'GNT', 'RSSWITCHGNT'],
    ['/v1/nz/giep/inbox?sender=', 'ZZZZ', 'RETA'],
    ['/v1/nz/giep/report-months?recipient=', 'ZZZZ', 'RETA'],
    ['/v1/nz/static/gas-gates?owner=', 'ZZZZ', 'NETA'],
    ['/v1/nz/static/gas-gates?type=', 'XX', 'GN'],
    ['/v1/nz/static/codes?type=', 'regions', 'region'],
    ['/v1/nz/audit?category=', 'user', 'users'],
    ['/v1/nz/audit?action=', 'login', 'logon'],
    ['/v1/nz/audit?participant=', 'ZZZZ', 'RETA'],
    ['/v1/nz/allocation/ufg?gasGate=', 'NONE0001', 'TST00100'],
    ['/v1/reports/PR-010?gasGate=', 'NONE0001', 'TST00100'],
    ['/v1/reports/PR-010?profileCode=', 'GGRX', 'GGRP'],
    ['/v1/reports/PR-010?loggerOwner=', 'ZZZZ', 'NONE'],
    ['/v1/reports/PR-030?retailer=', 'ZZZZ', 'RETA'],
    ['/v1/reports/PR-040/current-detail?retailer=', 'ZZZZ', 'RETA'],
  ])('%s%s gives 422, and names %s among the valid values', async (path, unknown, valid) => {
    const { status, body } = await market.as('GICX').get(path + unknown);

    expect([status, body.errors[0].remedy.split(/[ ,.]+/)]).toEqual([422, expect.arrayContaining([valid])]);
    expect((await market.as('GICX').get(path + valid)).status).toBe(200);
  });

  test('takes a type that is no longer written, from whoever has such an item', async () => {
    const old = {
      recipient: 'RETC',
      type: 'OLDTYPE',
      name: 'old.txt',
      timeNamed: false,
      content: 'Old',
      sentAt: new Date(),
      messageId: null,
    };
    await sendMail(market.engine.db, [old]);

    expect(await market.as('RETC').mail('OLDTYPE')).toMatchObject([{ name: 'old.txt' }]);
  });
});
