import { describe, expect, test } from 'vitest';
import { amended, amendmentsOf, eventOf } from '../../../../rules/au-gas/exchange/consequences.ts';
import {
  customerDetails,
  meterDataFor,
  payload,
  READ_HEADINGS,
  readRow,
  siteAccess,
} from '../../../support/exchanges.ts';
import { held, json, NOW, ONE, outcome, TWO, xml } from './support.ts';

const billing = (...payloads) =>
  `<NetworkDUoSBillingNotification version="r13">${payloads.join('')}</NetworkDUoSBillingNotification>`;
const CHARGE =
  'NMI,NMI_Checksum,Invoice_Number,Transaction_ID,Old_Transaction_ID,Old_Invoice_Number,Transaction_Date,Adjustment_Indicator';
const tariffD = (...rows) =>
  payload(
    'CSVNetworkDUoSDataTariffD',
    `${CHARGE},Period,Max_MHQTY,Max_MHQTP,Expected_MHQ,Consumption_GJ,Charge_TP,GST_Amount,Distributor_ID,Network_Tariff_Code`,
    rows,
  );
const DEMAND =
  '"5767656543",7,555477786661,"111555888777",,,"2012-03-28","N","201203",0,0,1350000,0.000,1574.00,157.40,"NETA","Negotiated"';
const tariffH = (...rows) =>
  payload(
    'CSVNetworkDUoSDataTariffH',
    `${CHARGE},Billing_Days,Variable_Charge_1,Variable_Charge_2,Variable_Charge_3,Variable_Charge_4,Fixed_Charge_1,Fixed_Charge_2,Fixed_Charge_3,Fixed_Charge_4,Total,GST_Amount,Type_of_Read,Consumption_MJ,Current_Read_Date,Previous_Read_Date,Distributor_ID,Network_Tariff_Code`,
    rows,
  );
const HAULAGE =
  '5600002200,6,1438,759445,,,15/06/2004,N,1,63.22,0,0,0,1.38,8,0,0,72.6,7.26,A,13595,2/06/2004,1/06/2004,NETA,1B1R000800';

const reads = (rows, count) => xml('NETA', 'RETA', 'MDMT', meterDataFor(rows, count));
const bill = (within, ...payloads) => outcome(xml('NETA', 'RETA', 'NETB', billing(...payloads), within));

describe('the specification’s samples', () => {
  test('meter data reaches the retailer row for row, under its sender’s id', () => {
    const arrival = reads([readRow(ONE)]);
    const { mail, cleared } = outcome(arrival);
    expect(mail).toMatchObject([{ recipient: 'RETA', type: 'METER-DATA' }]);
    expect(mail[0].content).toContain(`>${READ_HEADINGS}\n${readRow(ONE)}<`);
    expect(mail[0].content).toContain(`transactionID="${arrival.envelope.transactionId}"`);
    expect(eventOf(cleared)).toEqual([
      {
        type: 'ReadReceived',
        mirn: ONE.mirn,
        region: 'sa',
        at: NOW,
        sender: 'NETA',
        recipient: 'RETA',
        readOn: '2011-06-11',
        readType: 'A',
      },
    ]);
  });

  test('the meter data response', () => {
    const response = `<MeterDataResponse version="r29"><ActivityID>0001</ActivityID><AcceptedCount>3</AcceptedCount><LoadDate>2012-03-02T15:12:20+10:00</LoadDate>
<Event class="Message" severity="Information"><Code>0</Code><Context>Context</Context><Explanation>All OK</Explanation></Event></MeterDataResponse>`;
    const arrival = xml('RETA', 'NETA', 'MDMT', response);
    expect(arrival.body.rows).toMatchObject([
      { activityId: '0001', acceptedCount: 3, events: [{ code: '0' }] },
    ]);
    expect(outcome(arrival).mail).toMatchObject([{ recipient: 'NETA', type: 'METER-DATA-RESPONSE' }]);
  });

  test('WA’s account creation, which may not leave out what SA’s may', () => {
    const master =
      '<MasterData><DistributionTariff>1A1R</DistributionTariff><TransmissionZone>11</TransmissionZone><HeatingValueZone>121</HeatingValueZone><MIRNStatus>Commissioned</MIRNStatus></MasterData>';
    const account = `<AccountCreationNotification version="r9"><AccountCreationData xsi:type="ase:GasStandingData" version="r13"><NMI checksum="7">5767656543</NMI>${master}
<MeterData><MeterSerialNumber>M1234</MeterSerialNumber><PressureCorrectionFactor>0.9</PressureCorrectionFactor><MeterTypeSizeCode>BM1</MeterTypeSizeCode>
<MeterRead><Current><IndexValue>0</IndexValue><ReadDate>2004-07-11</ReadDate></Current></MeterRead><BasicMeter><ScheduledReadingDayNumber>23</ScheduledReadingDayNumber></BasicMeter></MeterData>
<SiteData><Address><AustralianAddress><StructuredAddress><House><HouseNumber>45</HouseNumber></House><Street><StreetName>StGeorges</StreetName><StreetType>ST</StreetType></Street></StructuredAddress>
<SuburbOrPlaceOrLocality>Perth</SuburbOrPlaceOrLocality><StateOrTerritory>WA</StateOrTerritory><PostCode>6000</PostCode></AustralianAddress></Address>
<AccessDetails>Be careful</AccessDetails><MeterPosition>BY</MeterPosition></SiteData></AccountCreationData></AccountCreationNotification>`;
    const faultsIn = (within, body) => outcome(xml('NETA', 'RETA', 'MDMT', body, within)).faults;
    expect(faultsIn('WAGAS', account)).toEqual([]);
    expect(faultsIn('SAGAS', account.replace(master, ''))).toEqual([]);
    expect(faultsIn('WAGAS', account.replace(master, ''))).toEqual([
      '201 distributionTariff',
      '201 transmissionZone',
      '201 heatingValueZone',
      '201 status',
    ]);
  });

  test('tariff D, and tariff H, whose dates go on in the dialect', () => {
    expect(bill('SAGAS', tariffD(DEMAND).replace('>1<', '>00000001<'))).toMatchObject({
      faults: [],
      mail: [{ type: 'TARIFF-D' }],
    });
    // As floats, 63.22 + 1.38 + 8 need not be 72.6.
    const { warnings, mail } = bill('WAGAS', tariffH(HAULAGE));
    expect(warnings).toEqual([]);
    expect(mail[0].content).toContain(
      ',2004-06-15,N,1,63.22,0,0,0,1.38,8,0,0,72.6,7.26,A,13595,2004-06-02,2004-06-01,',
    );
  });
});

describe('a transaction is refused whole', () => {
  const changed = (from, to) => reads([readRow(TWO), readRow(ONE).replace(from, to)]);

  test.each([
    ['a checksum', ',7,', ',8,', ['3662 checksum']],
    ['a mandatory cell', 'A1234', '', ['3670 meterNumber']],
    ['a code', 'SRF', 'XYZ', ['3672 reason']],
    ['a cell too many', /$/, ',x', ['3666 null']],
    ['an estimate with no method', ',A,', ',E,', ['3670 estimationType', '3670 estimationReason']],
    [
      'energy with no previous read',
      '12345,2011-04-12',
      ',',
      ['3670 previousIndex', '3670 previousReadDate'],
    ],
    ['reads out of order', '2011-04-12', '2011-07-12', ['3672 currentReadDate']],
    ['a status that is WA’s alone', 'Plugged', 'No Reg', ['3672 meterStatus']],
  ])('for %s', (_, from, to, faults) => {
    const result = outcome(changed(from, to));
    expect(result).toMatchObject({ faults, mail: [] });
    // Six lines of envelope, the count, the headings and a sound row come first.
    expect(result.found[0]).toMatchObject({ line: 10, remedy: expect.stringMatching(/^Row 2/) });
  });

  test('but a first read needs no previous one', () => {
    expect(outcome(changed(/12345,2011-04-12(.*)45678/, ',$10')).faults).toEqual([]);
  });

  test('for its count', () => {
    expect(outcome(reads([readRow(ONE)], 2)).faults).toEqual(['3665 recordCount']);
  });

  test('for two payloads, or none', () => {
    expect([bill('SAGAS', tariffD(DEMAND), tariffH(HAULAGE)).faults, bill('SAGAS').faults]).toEqual([
      ['3673 null'],
      ['3673 null'],
    ]);
  });

  test.each([
    ['a cancellation of nothing', [DEMAND.replace('"N"', 'C')], ['3670 oldLineId', '3670 oldInvoiceNumber']],
    ['a new line that names an old one', [DEMAND.replace(',,,', ',1,,')], ['3672 oldLineId']],
    ['another network’s id', [DEMAND.replace('NETA', 'NETB')], ['3672 senderId']],
    ['mixed tariffs', [DEMAND, DEMAND.replace('Negotiated', '1Demand')], ['3672 tariff']],
  ])('for %s', (_, rows, faults) => {
    expect(bill('SAGAS', tariffD(...rows)).faults).toEqual(faults);
  });

  test('for a customer with no name, or an access change that changes nothing', () => {
    expect(outcome(xml('RETA', 'NETA', 'CUST', customerDetails(ONE, ',,'))).faults).toEqual([
      '3670 familyName',
    ]);
    expect(outcome(xml('RETA', 'NETA', 'SITE', siteAccess(ONE, ''))).faults).toEqual(['3677 null']);
  });
});

test('a total that is a cent out is delivered, with a warning', () => {
  expect(bill('WAGAS', tariffH(HAULAGE.replace('72.6', '72.61')))).toMatchObject({
    warnings: ['760 total'],
    mail: [{ type: 'TARIFF-H' }],
  });
});

test('a dispute needs a comment for OTHR, and WA for WA’s reasons', () => {
  const row = {
    ...ONE,
    invoiceNumber: '1',
    lineId: '1',
    raisedOn: '2027-07-01',
    excludingGst: '0.10',
    gst: '0.20',
    includingGst: '0.30',
  };
  const dispute = (region, reason) =>
    outcome(json('DISPUTE', region, 'RETA', { to: 'NETA', rows: [{ ...row, reason }] }));
  expect(dispute('wa', 'FC1')).toMatchObject({ faults: [], warnings: [] });
  expect([dispute('sa', 'FC1').faults, dispute('sa', 'OTHR').faults]).toEqual([
    ['3672 rows[0].reason'],
    ['3670 rows[0].comment'],
  ]);
});

test('meter data that Linepack sent from the register is answered to the operator', () => {
  const response =
    '<MeterDataResponse version="r29"><ActivityID>1</ActivityID><AcceptedCount>1</AcceptedCount><LoadDate>2027-07-06T12:00:00+10:00</LoadDate></MeterDataResponse>';

  expect(outcome(xml('RETA', 'REMCO', 'MDMT', response))).toMatchObject({
    faults: [],
    mail: [{ recipient: 'operator', type: 'METER-DATA-RESPONSE' }],
  });
});

test('a read of a day that has yet to come is refused', () => {
  const readOn = (day) => outcome(reads([readRow(ONE).replace('2011-06-11', day)]));

  expect(eventOf(readOn('2027-07-06').cleared)).toHaveLength(1);
  expect(readOn('2027-07-07').faults).toEqual([
    expect.stringMatching(/^3672 .*(currentReadDate|Current_Read_Date)/),
  ]);
});

test('an access change gives the register its dog code, and none of its free text', () => {
  const access = siteAccess(
    ONE,
    '<SiteData><AccessDetails>Ring 5550101</AccessDetails><DogCode>Savage</DogCode></SiteData>',
  );
  const [row] = xml('NETA', 'RETA', 'SITE', access).body.rows;

  expect(amended({ dogCode: 'No Dog' }, row)).toEqual({ dogCode: 'Savage' });
});

test('SA asks after basic meters only', () => {
  const ask = (region) =>
    outcome(
      json('MISSING-DATA', region, 'RETA', { to: 'NETA', rows: [{ ...ONE, lastReadDate: '2027-05-01' }] }),
      {
        [ONE.mirn]: held(region, ['RETA'], { meterType: 'Interval' }),
      },
    ).faults;
  expect([ask('sa'), ask('wa')]).toEqual([['3672 rows[0].mirn'], []]);
});

describe('an address change', () => {
  const row = {
    ...ONE,
    state: 'SA',
    postcode: '5007',
    effectiveOn: '2027-07-06',
    modifiedAt: '2027-07-06T08:05:41+10:00',
  };
  const change = (sender, to, more) =>
    outcome(json('SITE-ADDRESS', 'sa', sender, { to, rows: [{ ...row, ...more }] }), {
      [ONE.mirn]: held('sa', ['RETA']),
    });
  const address = {
    flatNumber: '2',
    houseNumber: '1',
    streetName: 'High',
    suburb: 'Bowden',
    state: 'SA',
    postcode: '5000',
  };

  test('from a retailer needs a characterisation, and keeps a classification apart', () => {
    expect(change('RETA', 'NETA').faults).toEqual(['3668 rows[0].customerCharacterisation']);
    expect(
      change('RETA', 'NETA', { customerCharacterisation: 'MB', classification: 'BUS', houseNumber: '3' })
        .faults,
    ).toEqual(['3677 rows[0].classification']);
    expect(change('NETA', 'RETA', { floorType: 'ZZ' }).faults).toEqual(['3667 rows[0].floorType']);
  });

  test('reaches the register from the network operator, unless it is for a later day', () => {
    const changes = [
      change('NETA', 'RETA'),
      change('NETA', 'RETA', { effectiveOn: '2027-07-07' }),
      change('RETA', 'NETA', { customerCharacterisation: 'MB' }),
    ];
    expect(changes.map(({ cleared }) => amendmentsOf(cleared).size)).toEqual([1, 0, 0]);
  });

  test('replaces the parts that it gives, or the whole if it is an address in itself', () => {
    expect(amended({ address }, { ...row, suburb: 'Brompton' })).toEqual({
      address: { ...address, suburb: 'Brompton', postcode: '5007' },
    });
    const whole = { houseNumber: '9', streetName: 'George', suburb: 'Brompton' };
    expect(amended({ address }, { ...row, ...whole })).toEqual({
      address: { ...whole, state: 'SA', postcode: '5007' },
    });
  });

  test('may reclassify the customer', () => {
    const before = { customerClassification: 'RES', consumptionThreshold: 'LOW' };

    expect(amended(before, { ...row, classification: 'BUS', threshold: 'HIGH' })).toEqual({
      customerClassification: 'BUS',
      consumptionThreshold: 'HIGH',
    });
  });

  test('of over 1,000 rows is refused', () => {
    const { found } = outcome(
      json('SITE-ADDRESS', 'sa', 'NETA', { to: 'RETA', rows: Array(1001).fill(row) }),
    );
    expect(found).toMatchObject([{ code: '3666', message: expect.stringContaining('over 1000 rows') }]);
  });
});
